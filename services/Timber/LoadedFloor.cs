using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Structure.Geometry;

namespace ReconstructionSuite.Services.Timber;

/// <summary>One floor of the model, with its loads and what it bears on.</summary>
internal abstract class LoadedFloor(AnalysedBuilding building, ModelFloor floor)
{
    private readonly Dictionary<string, ModelLine> _lines = building.Loads.Model.LinesOf(floor.Storey).ToDictionary(line => line.Id);

    public AnalysedBuilding Building => building;

    public ModelFloor Floor => floor;

    public FloorType Type => building.Building.FloorTypes[floor.Type];

    public CodeEdition Edition => building.Basis.Code;

    public AreaLoads Loads => building.Loads.AreaLoads[floor.Id];

    /// <summary>A wall or a beam.</summary>
    public ModelLine Line(string id) => _lines[id];

    /// <param name="turn">From the direction of the span, degrees.</param>
    public Pitch PitchOf(double turn) => floor.Slope is { } slope ? Pitch.Of(slope.Angle, slope.Direction - floor.Span - turn) : Pitch.Level;
}
