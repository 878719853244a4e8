using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Concrete;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.Slabs;

/// <summary>A row of rooms 6 m wide with a concrete floor that spans along Y. A roof over it keeps the snow and the wind off.</summary>
internal static class SlabHouse
{
    public const double Width = 6;

    public static FloorType Ribbed { get; } = new()
    {
        Category = UseCategory.A,
        Finishes = 2,
        Concrete = new() { Material = "c25", Depth = 0.25, Ribs = new() },
    };

    public static FloorType Solid { get; } = Ribbed with { Concrete = new() { Material = "c25", Depth = 0.2 } };

    public static Building Of(FloorType type, double[] spans, Func<Storey, Storey>? change = null)
    {
        var length = spans.Sum();
        var ground = Box.Storey with
        {
            Walls =
            [
                .. Enumerable.Range(0, spans.Length + 1).Select(i => Box.Wall($"w{i}", 0, spans.Take(i).Sum(), Width, spans.Take(i).Sum())),
                Box.Wall("west", 0, 0, 0, length), Box.Wall("east", Width, 0, Width, length),
            ],
            Floors = [Box.Floor("floor", 0, 0, Width, length)],
        };
        var top = ground with { Name = "top", Floors = [ground.Floors[0] with { Type = "roof" }] };
        return Box.Of(change?.Invoke(ground) ?? ground, top) with { FloorTypes = new Dictionary<string, FloorType> { ["slab"] = type, ["roof"] = Box.Slab } };
    }

    public static StageFindings Design(this Building building) => ConcreteStage.Run(building.Analyse());

    public static string Bay(int number) => $"ground/floor/bay-{number}";

    public static Check In(this StageFindings findings, int bay, string id) => findings.Checks.Single(check => check.Element == Bay(bay) && check.Id == id);

    public static double Symbol(this Check check, string symbol) => check.Working.Single(step => step.Symbol == symbol).Value;

    public static IEnumerable<Check> OfSlabs(this StageFindings findings) =>
        findings.Checks.Where(check => check.Id.StartsWith("slab.", StringComparison.Ordinal));
}
