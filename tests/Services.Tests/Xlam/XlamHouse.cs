using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Timber;

namespace ReconstructionSuite.Services.Tests.Xlam;

/// <summary>The box in X-LAM, with a door: it passes.</summary>
internal static class XlamHouse
{
    public static XlamFloor Panels { get; } = new() { Material = "fir", Thickness = 0.18 };

    public static FloorType Dwelling { get; } = new() { Category = UseCategory.A, Finishes = 1.5, Xlam = Panels };

    public static WallType Bearing { get; } = new() { Material = "fir", Thickness = 0.12, Finishes = 0.4 };

    public static Storey Ground { get; } = Box.Storey.With(Box.Wall("south", 0, 0, 6, 0, Box.Door(1.5, 1.2)));

    public static Storey First { get; } = Ground with { Name = "first" };

    public static Building Of(params Storey[] storeys)
    {
        var box = Box.Of(storeys).With(Dwelling).With(Bearing);
        return box with
        {
            Materials = new Dictionary<string, Material>(box.Materials) { ["fir"] = new TimberMaterial { Class = "C24" } },
            BalconyTypes = new Dictionary<string, BalconyType> { ["balcony"] = new() { Material = "fir", Thickness = 0.18, HeldBy = BalconyFixing.Floor } },
        };
    }

    public static Building With(this Building building, WallType wall) =>
        building with { WallTypes = new Dictionary<string, WallType>(building.WallTypes) { ["wall"] = wall } };

    public static StageFindings Design(this Building building) => TimberStage.Run(building.Analyse());

    public static Check Find(this StageFindings findings, string id, string element) =>
        findings.Checks.Single(check => check.Id == id && check.Element == element);

    public static double Value(this Check check, string symbol) => check.Working.Single(step => step.Symbol == symbol).Value;

    public static double Count(this StageFindings findings, SupplyKind kind) =>
        findings.Supplies.Where(supply => supply.Kind == kind).Sum(supply => supply.Count ?? 0);

    /// <summary>Everything is checked and passes, with workings that can be followed.</summary>
    public static void Passes(this StageFindings findings)
    {
        Assert.Empty(findings.NotChecked.Select(note => note.Text));
        Assert.Empty(findings.Checks.Where(check => !check.Passed).Select(check => $"{check.Element} {check.Id} {check.Utilisation}"));
        Assert.Equal(findings.Checks.Count, findings.Checks.DistinctBy(check => (check.Id, check.Element)).Count());
        Assert.All(findings.Checks, Reporting.WorkingTests.Verify);
    }
}
