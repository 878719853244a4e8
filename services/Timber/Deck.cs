using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Structure.Xlam;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Timber;

/// <summary>One timber floor of the model, with its materials and loads looked up.</summary>
internal sealed class Deck : LoadedFloor
{
    public Deck(AnalysedBuilding building, ModelFloor floor)
        : base(building, floor)
    {
        Timber = Type.Timber!;
        Material = TimberProperties.Of((TimberMaterial)building.Building.Materials[Timber.Material]);
        Slab = Timber.Slab is { } slab ? Concrete(slab.Material) : null;

        if (Timber is { Connectors: not null, Slab: null }) throw new BadInputException(Setting("connectors"), Messages.Get("timber.input.no-slab"));
        RequireApart(Timber.Beams, "beams");
        RequireApart(Timber.Joists, "joists");
    }

    public TimberFloor Timber { get; }

    public TimberProperties Material { get; }

    public ConcreteProperties? Slab { get; }

    /// <summary>FC, which divides the strengths of old timber.</summary>
    public double Confidence => Type.Existing
        ? FoundStrengths.ConfidenceFactorOf(((TimberMaterial)Building.Building.Materials[Timber.Material]).KnowledgeLevel ?? KnowledgeLevel.LC1)
        : 1;

    /// <summary>For connections under earthquake or peak wind.</summary>
    public double InstantaneousKmod => TimberFactors.Kmod(Edition, Timber.ServiceClass, LoadDuration.Instantaneous);

    public string Setting(string field) => $"floorTypes.{Type.MadeFrom ?? Floor.Type}.timber.{field}";

    public TimberSection Section(double width, double depth) =>
        new(Edition, Material, Timber.ServiceClass, width, depth) { GammaM = Confidence * TimberFactors.GammaM(Edition, Material) };

    /// <summary>The concrete at the top of a wall or a beam, into which the floor is anchored; null if there is none.</summary>
    public ConcreteProperties? Anchor(string line) => XlamWallModel.ConcreteAtTop(Building.Building, Line(line))?.Concrete;

    /// <summary>How many of the walls and beams round a bay have no concrete to cast bars into.</summary>
    public int Unanchored(FloorBay bay) => bay.Supports.Concat(bay.SideWalls).Count(line => Anchor(line) is null);

    private ConcreteProperties? Concrete(string material) =>
        Building.Building.Materials[material] is ConcreteMaterial concrete ? ConcreteProperties.Of(concrete) : null;

    private void RequireApart(TimberMembers? members, string field)
    {
        if (members is not null && members.Width > members.Spacing)
        {
            throw new BadInputException(Setting($"{field}.spacing"), Messages.Get("timber.input.overlap", members.Spacing, members.Width));
        }
    }
}
