using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Foundations.Piles;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Foundations.Reinforcement;

namespace ReconstructionSuite.Services.Foundations.Piling;

/// <summary>A concrete pile with one cage over its whole length.</summary>
internal sealed class CagedShaft : PileShaft
{
    /// <summary>Round hoops do less than two straight legs, and a pile must not fail in shear.</summary>
    private const double ShearMargin = 1.3;

    /// <summary>m between two bars: for any concrete to pass, and for a designed cage, which is cast blind.</summary>
    private const double LeastGap = 0.02, DesignedGap = 0.05;

    /// <summary>The resistance to bending is found at this many axial forces, and read on the safe side between them.</summary>
    private const int AxialSteps = 60;

    private static readonly IReadOnlyList<SpacedBars> HoopSizes = Rebar.Spaced([8, 10, 12], [0.075, 0.09, 0.1, 0.125, 0.15, 0.2]);
    private static readonly CheckRule LeastBars = new("pile.least-bars", CheckKind.Rule, "NTC 7.2.5", "mm²");
    private static readonly CheckRule MostBars = new("pile.most-bars", CheckKind.Rule, "NTC 4.1.6.1.2", "mm²");
    private static readonly CheckRule BarGap = new("pile.bar-gap", CheckKind.Rule, "NTC 4.1.6.1.3", "m");
    private static readonly CheckRule HoopDiameter = new("pile.hoop-diameter", CheckKind.Rule, "NTC 7.2.5", "mm");
    private static readonly CheckRule HoopSpacing = new("pile.hoop-spacing", CheckKind.Rule, "NTC 7.2.5", "m");

    private readonly Piles given;
    private readonly PileCage cage;
    private readonly SpacedBars hoops;
    private readonly Dictionary<(int Step, bool Elastic), double> moments;

    private CagedShaft(PiledGround ground, Piles given, PileCage cage, SpacedBars hoops, Dictionary<(int, bool), double> moments)
        : base(ground) => (this.given, this.cage, this.hoops, this.moments) = (given, cage, hoops, moments);

    public override double AxialRigidity => Units.MPaToKPa(cage.Concrete.ElasticModulus) * cage.Area;

    public override double BendingRigidity => AxialRigidity * cage.Diameter * cage.Diameter / 16;

    protected override string Clause => "NTC 4.1.2.3, 7.2.5";

    /// <summary>The lightest first.</summary>
    public static IReadOnlyList<PileShaft> Choices(PiledGround ground, Piles given, ConcreteProperties concrete, double cover)
    {
        var hoops = given.Hoops ?? HoopSizes[^1];
        var cages = (given.Bars is { } bars ? [bars] : Rebar.Counted([12, 14, 16, 20, 24, 26], [6, 8, 10, 12, 16, 20, 24, 30, 40]))
            .Select(choice => new PileCage(given.Diameter, concrete, choice, given.Diameter / 2 - cover - (hoops.Diameter + choice.Diameter / 2) / 1000))
            .ToList();
        if (cages[0].BarRadius < LeastGap) throw new BadInputException("foundations.piles.diameter", Messages.Get("pile.input.no-room", 1000 * cover));

        var fitting = cages.Where(cage => cage.ClearGap >= DesignedGap
            && Rebar.Area(cage.Bars) / 1e6 / cage.Area is >= PileCage.LeastSteel and <= PileCage.MostSteel
            && !(given.Hoops?.Spacing > PileCage.WidestHoops * cage.Bars.Diameter / 1000));
        return [.. fitting.DefaultIfEmpty(cages[0]).Select(cage => new CagedShaft(ground, given, cage, hoops, []))];
    }

    public override double MomentResistance(double axialForce, bool elastic)
    {
        var size = (axialForce < 0 ? 4 * cage.TensileResistance : cage.AxialResistance) / AxialSteps;
        var step = (int)Math.Clamp(Math.Floor(axialForce / size), -AxialSteps, 2 * AxialSteps);
        var (low, high) = (At(step), At(step + 1));
        return low > 0 && high > 0 ? double.Lerp(low, high, axialForce / size - step) : 0;

        double At(int place) => moments.TryGetValue((place, elastic), out var known)
            ? known
            : moments[(place, elastic)] = cage.MomentResistance(place * size, elastic ? SectionLimit.FirstYield : SectionLimit.Ultimate);
    }

    public override PileShaft FittedTo(PileSet set)
    {
        if (given.Hoops is not null) return this;

        var shear = Checks(set).First(check => check.Id == "pile.shear").Demand;
        var chosen = HoopSizes.FirstOrDefault(
            size => size.Spacing <= PileCage.WidestHoops * cage.Bars.Diameter / 1000
                && cage.Shear(size, cage.EffectiveDepth).Resistance >= ShearMargin * shear, hoops);
        return new CagedShaft(Ground, given, cage, chosen, moments);
    }

    public override void Count(string element, int piles, double embedment, FindingsBuilder findings)
    {
        var (length, bar) = (Ground.Pile.Length, cage.Bars.Diameter);
        var run = length + cage.Concrete.AnchorageLength(bar);
        findings.Add(new BarSet(
            element, ReinforcedPart.Pile, "pile.bars.longitudinal", bar, piles * cage.Bars.Count,
            run + (Math.Ceiling(run / BeamSection.StockLength) - 1) * cage.Concrete.LapLength(bar))
        { Designed = given.Bars is null });
        findings.Add(new BarSet(
            element, ReinforcedPart.Pile, "pile.bars.hoops", hoops.Diameter, piles * length / hoops.Spacing,
            Math.PI * (2 * cage.BarRadius + (bar + hoops.Diameter) / 1000))
        { Spacing = hoops.Spacing, Designed = given.Hoops is null });
    }

    protected override double AxialResistance(bool compressed, Working working)
    {
        Steel(working).Given("f_yd", cage.Concrete.Fyd, "MPa", "pile.symbol.fyd");
        if (compressed) working.Given("A_c", cage.Area, "m²", "pile.symbol.area").Given("f_cd", cage.Concrete.Fcd, "MPa", "pile.symbol.fcd");

        var resistance = compressed ? cage.AxialResistance : cage.TensileResistance;
        working.Step("N_Rd", (compressed ? "800 · {A_c} · {f_cd} + " : "") + "{A_s} · {f_yd} / 1000", resistance, "kN", "pile.symbol.resistance");
        return resistance;
    }

    protected override void DescribeBending(Working working, double axialForce, bool elastic) => Steel(working)
        .Given("r", cage.BarRadius, "m", "pile.symbol.bar-radius")
        .Given("M_Rd", MomentResistance(axialForce, elastic), "kN·m", elastic ? "pile.symbol.first-yield" : "pile.symbol.ultimate-moment");

    protected override double ShearResistance(Working working)
    {
        var truss = cage.Shear(hoops, cage.EffectiveDepth);
        working.Given("d_e", cage.EffectiveDepth, "m", "pile.symbol.effective-depth")
            .Given("A_sw", 2 * Rebar.AreaPerMetre(hoops), "mm²/m", "pile.symbol.stirrups")
            .Given("f_yd", cage.Concrete.Fyd, "MPa", "pile.symbol.fyd")
            .Given("f_cd", cage.Concrete.Fcd, "MPa", "pile.symbol.fcd")
            .Given("cotθ", truss.CotTheta, "", "pile.symbol.strut-slope")
            .Step("V_Rsd", "0.9 · {d_e} · {A_sw} · {f_yd} · {cotθ} / 1000", truss.Steel, "kN", "pile.symbol.stirrup-resistance")
            .Step("V_Rcd", "0.9 · {d_e} · {d} · 500 · {f_cd} · {cotθ} / (1 + {cotθ}^2)", truss.Struts, "kN", "pile.symbol.strut-resistance")
            .Step("V_Rd", "min({V_Rsd}, {V_Rcd}) / 1.3", truss.Resistance / ShearMargin, "kN", "pile.symbol.resistance");
        return truss.Resistance / ShearMargin;
    }

    protected override IEnumerable<Check> Details(PileSet set) =>
    [
        LeastBars.AtLeast(set.Id, Rebar.Area(cage.Bars), PileCage.LeastSteel * 1e6 * cage.Area, Steel(new Working())),
        MostBars.AtMost(set.Id, Rebar.Area(cage.Bars), PileCage.MostSteel * 1e6 * cage.Area, Steel(new Working())),
        BarGap.AtLeast(set.Id, cage.ClearGap, Math.Max(LeastGap, cage.Bars.Diameter / 1000),
            Steel(new Working()).Given("r", cage.BarRadius, "m", "pile.symbol.bar-radius")),
        HoopDiameter.AtLeast(set.Id, hoops.Diameter, PileCage.ThinnestHoop, new Working().Given("Ø_w", hoops.Diameter, "mm", "pile.symbol.hoop")),
        HoopSpacing.AtMost(set.Id, hoops.Spacing, PileCage.WidestHoops * cage.Bars.Diameter / 1000,
            Steel(new Working()).Given("s", hoops.Spacing, "m", "pile.symbol.hoop-spacing")),
    ];

    private Working Steel(Working working) => working
        .Given("n", cage.Bars.Count, "", "pile.symbol.bar-count")
        .Given("Ø", cage.Bars.Diameter, "mm", "pile.symbol.bar")
        .Step("A_s", "{n} · π · {Ø}^2 / 4", Rebar.Area(cage.Bars), "mm²", "pile.symbol.steel");
}
