using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Structure.LoadPaths;

namespace ReconstructionSuite.Services.Loads;

/// <summary>The load cases that a building needs: one imposed case for each group of uses that it has.</summary>
internal sealed class LoadCaseTable
{
    private const int FirstImposed = 2;

    private static readonly LoadCase[] Closed =
        [new("Wx", LoadKind.WindX, PsiFactors.Wind), new("Wy", LoadKind.WindY, PsiFactors.Wind), new("Wroof", LoadKind.WindUplift, PsiFactors.Wind)];

    private readonly List<UseGroup> _groups;

    public LoadCaseTable(CodeEdition edition, Building building, BuildingModel model, HazardResult hazard, CanopyWind? canopy)
    {
        var rows = building.Storeys.SelectMany(storey => storey.Piers).ToList();
        ImposedLoad[] imposed =
        [
            .. model.Floors.Select(floor => ImposedLoads.Of(edition, building.FloorTypes[floor.Type].Category, floor.IsStair)),
            .. model.Balconies.Select(balcony => ImposedLoads.Of(edition, building.BalconyTypes[balcony.Type].Category, stairOrBalcony: true)),
            .. building.Storeys.SelectMany(storey => storey.LineLoads).Where(load => load.Imposed > 0)
                .Select(load => ImposedLoads.Of(edition, load.Category)),
            .. building.Storeys.SelectMany(storey => storey.PointLoads).Where(load => load.Imposed > 0)
                .Select(load => ImposedLoads.Of(edition, load.Category)),
            .. rows.Select(pier => pier.Floor).OfType<string>().Select(type => ImposedLoads.Of(edition, building.FloorTypes[type].Category)),
            .. rows.Where(pier => pier.Load?.Imposed > 0).Select(pier => ImposedLoads.Of(edition, pier.Load!.Category)),
        ];
        _groups = [.. imposed.Select(load => load.Group).Distinct().Order()];
        Cases =
        [
            new("G1", LoadKind.G1, PsiFactors.Permanent),
            new("G2", LoadKind.G2, PsiFactors.Permanent),
            .. _groups.Select(group => new LoadCase($"Q({group})", LoadKind.Imposed, PsiFactors.Of(group))),
            new("Snow", LoadKind.Snow, PsiFactors.Snow(hazard.Altitude)),
            .. canopy?.Loads.Select(load => load.Case) ?? Closed,
        ];
    }

    public List<LoadCase> Cases { get; }

    public int Snow => Cases.FindIndex(load => load.Kind == LoadKind.Snow);

    public int Uplift => Cases.FindIndex(load => load.Kind == LoadKind.WindUplift);

    public CaseLoad None => CaseLoad.None(Cases.Count);

    public int Imposed(ImposedLoad load) => FirstImposed + _groups.IndexOf(load.Group);

    public CaseLoad Permanent(double g1, double g2) => CaseLoad.Permanent(Cases.Count, g1, g2);
}
