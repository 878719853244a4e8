using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Concrete.Slabs.Strips;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>What the floors of one type, slope and loads have in common.</summary>
internal sealed class Deck
{
    private readonly int _snow, _uplift;
    private readonly Dictionary<LoadCombination, double> _wind = new(ReferenceEqualityComparer.Instance);

    /// <param name="stretch">The length of the span along its slope, over that in plan.</param>
    public Deck(ConcreteBuilding building, string type, AreaLoads loads, double stretch, double crossStretch)
    {
        (Name, Type, Loads) = (type, building.Typed.FloorTypes[type], loads);
        var slab = Type.Concrete!;
        Section = new SlabSection(slab, building.MixOf(slab.Material), inner: false);
        Along = new Direction(Section, stretch, new BayLoading(this, 1 - Type.CrossShare));
        Across = new Direction(new SlabSection(slab, Section.Mix, inner: true), crossStretch, new BayLoading(this, Type.CrossShare));

        CombinationKind[] kinds = [CombinationKind.Ultimate, CombinationKind.Characteristic, CombinationKind.QuasiPermanent];
        Combinations = [.. kinds.Select(kind => building.Actions.Combinations(kind).ToList())];
        var cases = building.Loads.Cases.ToList();
        (_snow, _uplift) = (cases.FindIndex(load => load.Kind == LoadKind.Snow), cases.FindIndex(load => load.Kind == LoadKind.WindUplift));
        foreach (var combination in Combinations.SelectMany(list => list)) _wind[combination] = WindFactor(building.Loads, combination);
    }

    public string Name { get; }

    public FloorType Type { get; }

    public AreaLoads Loads { get; }

    public SlabSection Section { get; }

    public Direction Along { get; }

    public Direction Across { get; }

    /// <summary>By level.</summary>
    public IReadOnlyList<List<LoadCombination>> Combinations { get; }

    public bool IsTwoWay => Type.CrossShare > 0;

    public bool HasPartitions => Type.Partitions > 0 || Type.PartitionWeight > 0;

    public double EndFixity => Type.Concrete!.EndFixity ?? ConcreteFloor.DefaultEndFixity;

    /// <summary>The factor on the weight of the structure at its heaviest.</summary>
    public double Gamma(Level level) => Combinations[(int)level].Max(combination => combination.Factors[0]);

    /// <summary>The length along the slope of a metre in plan, in a direction.</summary>
    public static double Stretch(ModelFloor floor, Point direction) =>
        floor.Slope is { } slope ? double.Hypot(1, PointAlgebra.Tangent(slope.Angle) * direction.Dot(PointAlgebra.Heading(slope.Direction))) : 1;

    /// <summary>On whichever wind blows in a combination, on a closed building or on a canopy.</summary>
    public static double WindFactor(LoadsResult loads, LoadCombination combination) => loads.Cases.Zip(combination.Factors)
        .Where(term => term.First.Kind is LoadKind.WindX or LoadKind.WindY or LoadKind.WindCanopy).Max(term => Math.Abs(term.Second));

    public static string WithConcentrated(LoadCombination combination) => combination.Name + " (Qk)";

    /// <summary>kPa of plan. The wind presses at right angles to a slope, which is longer than its plan.</summary>
    public double Pressure(LoadCombination combination) =>
        Permanent(combination) + combination.Factors[Loads.ImposedCase] * Loads.Imposed + combination.Factors[_snow] * Loads.Snow
        + _wind[combination] * Loads.WindPressure * Along.Stretch * Along.Stretch;

    /// <summary>With no variable weight. A canopy has no separate case of suction.</summary>
    public double LeastPressure(LoadCombination combination) =>
        Permanent(combination) - (_uplift < 0 ? _wind[combination] : combination.Factors[_uplift]) * Loads.WindSuction * Along.Stretch * Along.Stretch;

    private double Permanent(LoadCombination combination) => combination.Factors[0] * Loads.G1 + combination.Factors[1] * Loads.G2;
}

/// <summary>One of the two ways in which a deck may span.</summary>
internal sealed record Direction(SlabSection Section, double Stretch, BayLoading Loading);
