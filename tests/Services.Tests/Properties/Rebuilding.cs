using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Services.Tests.Properties;

/// <summary>A generated building of walls in other technologies, on each kind of foundation in turn.</summary>
internal static class Rebuilding
{
    public static IReadOnlyDictionary<string, Func<int, Building>> All { get; } = new Dictionary<string, Func<int, Building>>
    {
        ["concrete frame"] = seed => Framed(seed, new() { Material = "c25", Width = 0.4, Depth = 0.55 }, new() { Material = "c25", Width = 0.35, Depth = 0.5 }),
        ["steel frame"] = seed => Framed(seed, new() { Material = "s355", Profile = "SHS300x12.5" }, new() { Material = "s355", Profile = "HEA260" }),
        ["X-LAM"] = Panelled,
    };

    private static Building Framed(int seed, MemberType column, MemberType beam)
    {
        var building = Founded(seed, seed % 4);
        var slab = new ConcreteFloor { Material = "c25", Depth = 0.25, Ribs = seed % 3 == 0 ? null : new() };
        return building with
        {
            Materials = new Dictionary<string, Material>(building.Materials) { ["s355"] = new SteelMaterial { Grade = "S355" } },
            MemberTypes = new Dictionary<string, MemberType> { ["column"] = column, ["beam"] = beam },
            WallTypes = new Dictionary<string, WallType>
            {
                ["wall"] = new() { Material = "block", Thickness = 0.25, Finishes = 0.5, Infill = new() { Columns = "column", Beams = "beam" } },
            },
            FloorTypes = building.FloorTypes.ToDictionary(type => type.Key, type =>
                new FloorType { Category = type.Value.Category, Finishes = 1.5, Concrete = slab }),
        };
    }

    private static Building Panelled(int seed)
    {
        var building = Founded(seed, seed % 3 == 0 ? 0 : 1 + seed % 3);
        return building with
        {
            WallTypes = new Dictionary<string, WallType> { ["wall"] = new() { Material = "fir", Thickness = 0.12, Finishes = 0.4 } },
            FloorTypes = building.FloorTypes.ToDictionary(type => type.Key, type =>
                new FloorType { Category = type.Value.Category, Finishes = 1.5, Xlam = new() { Material = "fir", Thickness = 0.2 } }),
            BalconyTypes = building.BalconyTypes.ToDictionary(type => type.Key, type => type.Value with { Material = "fir", Thickness = 0.2 }),
        };
    }

    private static Building Founded(int seed, int kind)
    {
        var building = GeneratedBuilding.Of(seed);
        return building with
        {
            Storeys = [.. building.Storeys.Select(storey => storey with { Parapets = [] })],
            BalconyTypes = building.BalconyTypes.ToDictionary(type => type.Key, type => type.Value with { HeldBy = BalconyFixing.Floor }),
            Foundations = (FoundationKind)kind switch
            {
                FoundationKind.Strip => building.Foundations,
                FoundationKind.Pads => building.Foundations with { Kind = FoundationKind.Pads, Width = 2.4 },
                FoundationKind.Raft => building.Foundations with { Kind = FoundationKind.Raft, Width = 0, Height = 0.5 },
                _ => building.Foundations with
                {
                    Kind = FoundationKind.Piles,
                    Piles = new() { Installation = PileInstallation.Bored, Diameter = 0.5, Length = 12 },
                },
            },
        };
    }
}
