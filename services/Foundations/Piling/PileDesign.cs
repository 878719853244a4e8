using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Foundations.Piles;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Foundations.Piling;

/// <summary>The piles of one set as they would be built.</summary>
internal sealed record CheckedPiles(PileShaft Shaft, IReadOnlyList<Check> Checks)
{
    public bool Pass => Checks.All(check => check.Passed);
}

/// <summary>The piles of one alternative, and the cages or tubes that they may have.</summary>
internal sealed class PileDesign
{
    /// <summary>m, for concrete cast against the soil.</summary>
    private const double UsualCover = 0.06;

    private readonly IReadOnlyList<PileShaft> shafts;
    private readonly AnalysedBuilding building;
    private readonly Dictionary<double, FootingDesign> footings = [];

    public PileDesign(AnalysedBuilding building)
    {
        (this.building, Foundation) = (building, building.Building.Foundations);
        Concrete = (ConcreteMaterial)building.Building.Materials[Foundation.Material];
        Strengths = ConcreteProperties.Of(Concrete);
        Ground = new PiledGround(building.Basis.Site, Foundation);
        shafts = Given.Installation == PileInstallation.Micropile
            ? TubeShaft.Choices(Ground, Given, Strengths)
            : CagedShaft.Choices(Ground, Given, Strengths, Cover);
    }

    public Foundation Foundation { get; }

    public Piles Given => Foundation.Piles!;

    public Pile Pile => Ground.Pile;

    public ConcreteMaterial Concrete { get; }

    public ConcreteProperties Strengths { get; }

    public double Cover => Concrete.Cover ?? UsualCover;

    public PiledGround Ground { get; }

    /// <summary>The stiffest choice, which puts most into a cap.</summary>
    public PileShaft Stiffest => shafts[^1];

    /// <summary>The weight of a cap and of the fill on it, kPa.</summary>
    public double CapPressure(double height) => Concrete.UnitWeight * height + Ground.Profile.TotalStress(Math.Max(0, Pile.Head - height));

    /// <summary>What the water lifts a cap with, kPa.</summary>
    public double Buoyancy => Ground.Profile.PorePressure(Pile.Head);

    /// <summary>Caps of one height, as the rules of other footings need them.</summary>
    public FootingDesign FootingOf(double height) => footings.TryGetValue(height, out var known)
        ? known
        : footings[height] = new(building with { Building = building.Building with { Foundations = Foundation with { Height = height } } });

    public bool GroundCarries(PileSet set) => Resistance(set).AlongTheAxis().All(check => check.Passed);

    /// <summary>With the lightest steel that passes, or else with the steel that fails least.</summary>
    public CheckedPiles Check(PileSet set)
    {
        var resistance = Resistance(set);
        var chosen = With(0);
        if (!chosen.Pass && shafts.Count > 1)
        {
            var (lightest, low, high) = (chosen, 0, shafts.Count - 1);
            chosen = With(high);
            if (!chosen.Pass && Worst(chosen) > 0.99 * Worst(lightest)) chosen = lightest;
            while (chosen.Pass && high - low > 1)
            {
                var middle = (low + high) / 2;
                if (With(middle) is { Pass: true } lighter) (chosen, high) = (lighter, middle);
                else low = middle;
            }
        }

        return chosen with { Checks = [.. resistance.AlongTheAxis(), .. chosen.Checks] };

        CheckedPiles With(int choice)
        {
            var shaft = shafts[choice].FittedTo(set);
            return new(shaft, [.. resistance.Sideways(shaft), .. shaft.Checks(set)]);
        }

        static double Worst(CheckedPiles piles) => piles.Checks.Max(check => check.Utilisation);
    }

    /// <param name="embedment">How far the piles' steel runs into the cap, m.</param>
    public void Report(string element, CheckedPiles piles, IReadOnlyList<Point> places, double embedment, FindingsBuilder findings)
    {
        foreach (var check in piles.Checks) findings.Add(check);
        if (places.Count == 0) return;

        var kind = Pile.Installation switch
        {
            PileInstallation.Bored => SupplyKind.BoredPile,
            PileInstallation.Driven => SupplyKind.DrivenPile,
            PileInstallation.Cfa => SupplyKind.AugerPile,
            _ => SupplyKind.Micropile,
        };
        findings.Add(new Supply(element, kind, Messages.Get("pile.supply.piles", Pile.Diameter, Pile.Length))
        {
            Name = Foundation.Material,
            Size = (int)Math.Round(1000 * Pile.Diameter),
            Count = places.Count,
            Length = Pile.Length,
        });
        piles.Shaft.Count(element, places.Count, embedment, findings);
        foreach (var (index, at) in places.Index())
        {
            Point[] outline = [.. Enumerable.Range(0, 12).Select(k => at + Pile.Diameter / 2 * PointAlgebra.Heading(30 * k))];
            findings.Add(new FootingShape($"{element}/pile-{index + 1}", outline));
        }
    }

    private GroundResistance Resistance(PileSet set) => new(Ground, set, Concrete.UnitWeight);
}
