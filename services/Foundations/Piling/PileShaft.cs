using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Foundations.Piles;

namespace ReconstructionSuite.Services.Foundations.Piling;

/// <summary>What a pile is made of, and its checks as a member in elastic soil. Forces are in kN, positive in compression.</summary>
internal abstract class PileShaft(PiledGround ground)
{
    /// <summary>EA, kN.</summary>
    public abstract double AxialRigidity { get; }

    /// <summary>EI, kN·m².</summary>
    public abstract double BendingRigidity { get; }

    protected PiledGround Ground { get; } = ground;

    protected abstract string Clause { get; }

    /// <param name="elastic">At first yield, since a pile must stay elastic in an earthquake.</param>
    public abstract double MomentResistance(double axialForce, bool elastic);

    /// <summary>The moment of a head that is held, for each kN of shear, m.</summary>
    public double FixingLever(double lateralShare) => PileStiffness.FixedHeadMoment / Wavenumber(lateralShare);

    public IEnumerable<Check> Checks(PileSet set)
    {
        var ends = set.Demands.SelectMany(demand => new Loaded[] { new(demand, demand.Most), new(demand, demand.Least) }).ToList();
        var (pressed, pulled) = (ends.MaxBy(end => end.Axial)!, ends.MinBy(end => end.Axial)!);
        var axial = new[] { pressed, pulled }.Select(end =>
        {
            var working = new Working().Given("N", end.Axial, "kN", "pile.symbol.axial");
            return new CheckRule("pile.axial", CheckKind.Strength, Clause, "kN")
                .Apply(set.Id, end.Demand.Combination, end.Axial, AxialResistance(end.Axial >= 0, working), working);
        });
        yield return axial.MaxBy(check => check.Utilisation)!;

        var wavenumber = Wavenumber(set.LateralShare);
        var share = set.Head == PileHead.Free ? PileStiffness.FreeHeadMoment : PileStiffness.FixedHeadMoment;
        var bent = ends.MaxBy(end => CheckRule.Utilisation(Moment(end.Demand), MomentResistance(end.Axial, end.Demand.Seismic)))!;
        var resistance = MomentResistance(bent.Axial, bent.Demand.Seismic);
        var bending = Bending(bent.Demand).Given("N", bent.Axial, "kN", "pile.symbol.axial");
        DescribeBending(bending, bent.Axial, bent.Demand.Seismic);
        yield return new CheckRule("pile.bending", CheckKind.Strength, Clause, "kN·m")
            .Apply(set.Id, bent.Demand.Combination, Moment(bent.Demand), resistance, bending);

        var cut = set.Demands.MaxBy(Shear)!;
        var shear = Bending(cut)
            .Given("L", Ground.Pile.Length, "m", "pile.symbol.length")
            .Given("d", Ground.Pile.Diameter, "m", "pile.symbol.diameter")
            .Given("T", cut.Twist, "kN·m", "pile.symbol.twist")
            .Step("V", "max({H}, {M} · max(0.645 · {λ}, 2 / {L})) + 2 · {T} / {d}", Shear(cut), "kN", "pile.symbol.largest-shear");
        yield return new CheckRule("pile.shear", CheckKind.Strength, Clause, "kN").Apply(set.Id, cut.Combination, Shear(cut), ShearResistance(shear), shear);

        foreach (var check in Details(set)) yield return check;

        double Moment(PileDemand demand) => demand.Moment + share * demand.Shear / wavenumber;

        // Below the largest moment the shear reverses, and in a short pile it can exceed that at the head.
        double Shear(PileDemand demand) =>
            Math.Max(demand.Shear, Moment(demand) * Math.Max(PileStiffness.ShearOfMoment * wavenumber, 2 / Ground.Pile.Length))
            + 2 * demand.Twist / Ground.Pile.Diameter;

        Working Bending(PileDemand demand) => new Working()
            .Given("H", demand.Shear, "kN", "pile.symbol.shear")
            .Given("M_0", demand.Moment, "kN·m", "pile.symbol.head-moment")
            .Given("k", set.LateralShare * PileStiffness.Subgrade(Ground.HeadModulus), "kPa", "pile.symbol.subgrade")
            .Given("EI", BendingRigidity, "kN·m²", "pile.symbol.rigidity")
            .Step("λ", "({k} / (4 · {EI}))^0.25", wavenumber, "1/m", "pile.symbol.wavenumber")
            .Given("c", share, "", "pile.symbol.moment-share")
            .Step("M", "{M_0} + {c} · {H} / {λ}", Moment(demand), "kN·m", "pile.symbol.moment");
    }

    /// <summary>With the hoops that this set needs.</summary>
    public virtual PileShaft FittedTo(PileSet set) => this;

    /// <summary>The steel of this many piles.</summary>
    /// <param name="embedment">How far it runs on above the head, m.</param>
    public abstract void Count(string element, int piles, double embedment, FindingsBuilder findings);

    protected abstract double AxialResistance(bool compressed, Working working);

    protected abstract void DescribeBending(Working working, double axialForce, bool elastic);

    protected abstract double ShearResistance(Working working);

    protected abstract IEnumerable<Check> Details(PileSet set);

    private double Wavenumber(double lateralShare) => PileStiffness.Wavenumber(lateralShare * PileStiffness.Subgrade(Ground.HeadModulus), BendingRigidity);

    private sealed record Loaded(PileDemand Demand, double Axial);
}
