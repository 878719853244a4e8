using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Foundations.Piles;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Foundations.Piling;

/// <summary>A micropile, whose steel tube carries everything. The grout only holds it in the ground.</summary>
internal sealed class TubeShaft : PileShaft
{
    /// <summary>m: of grout round a designed tube, and of a head plate.</summary>
    private const double Grout = 0.025, PlateThickness = 0.025;

    /// <summary>Of D/t over ε², for class 2.</summary>
    private const double Compact = 70;

    /// <summary>Seamless tubes, mm, the lightest first.</summary>
    private static readonly (double Diameter, double Thickness)[] Sizes =
        [(48.3, 6.3), (60.3, 8), (73, 8), (88.9, 8), (101.6, 8), (114.3, 8), (127, 8), (139.7, 8), (139.7, 10), (168.3, 10), (193.7, 10), (219.1, 12.5)];

    private static readonly CheckRule Class = new("pile.tube-class", CheckKind.Rule, "NTC 4.2.3.1", "");
    private static readonly CheckRule Head = new("pile.tube-head", CheckKind.Strength, "EN 1992-1-1 6.7", "kN");

    private readonly PileTube tube;
    private readonly ConcreteProperties cap;
    private readonly SteelGrade steel;
    private readonly double outer, inner;
    private readonly FlexuralBuckling buckling;

    private TubeShaft(PiledGround ground, PileTube tube, ConcreteProperties cap)
        : base(ground)
    {
        (this.tube, this.cap, steel) = (tube, cap, SteelGrade.Of(tube.Grade, tube.Thickness / 1000));
        (outer, inner) = (tube.Diameter / 1000, (tube.Diameter - 2 * tube.Thickness) / 1000);
        var critical = PileStiffness.CriticalLoad(PileStiffness.Subgrade(ground.Softest(ground.Pile.Head, ground.Pile.Tip)), BendingRigidity);
        buckling = new(BucklingCurve.C, critical, Math.Sqrt(Area * Units.MPaToKPa(steel.Fy) / critical));
    }

    public override double AxialRigidity => Units.MPaToKPa(SteelGrade.ElasticModulus) * Area;

    public override double BendingRigidity => AxialRigidity * (outer * outer + inner * inner) / 16;

    protected override string Clause => "NTC 4.2.4.1";

    private double Area => Math.PI * (outer * outer - inner * inner) / 4;

    public static IReadOnlyList<PileShaft> Choices(PiledGround ground, Piles given, ConcreteProperties cap) => given.Tube is { } tube
        ? [new TubeShaft(ground, tube, cap)]
        : [.. Sizes.Where(size => size.Diameter / 1000 <= given.Diameter - 2 * Grout)
            .Select(size => new TubeShaft(ground, new PileTube { Diameter = size.Diameter, Thickness = size.Thickness }, cap))];

    public override double MomentResistance(double axialForce, bool elastic) =>
        Modulus(elastic) * steel.Fyd * Math.Max(0, 1 - Math.Abs(axialForce) / Squash(axialForce >= 0));

    public override void Count(string element, int piles, double embedment, FindingsBuilder findings)
    {
        findings.Add(new Supply(element, SupplyKind.MicropileTube, Messages.Get("pile.supply.tube", tube.Diameter, tube.Thickness, tube.Grade))
        {
            Name = tube.Grade,
            Count = piles,
            HeightOrWeight = SteelGrade.Density * Area * (Ground.Pile.Length + embedment),
        });
        findings.Add(new Supply(element, SupplyKind.SteelPlate, Messages.Get("pile.supply.plates", 1000 * Ground.Pile.Diameter, 1000 * PlateThickness))
        {
            Count = 2 * piles,
            HeightOrWeight = SteelGrade.Density * Ground.Pile.Area * PlateThickness,
        });
    }

    protected override double AxialResistance(bool compressed, Working working) => Explain(working, compressed);

    protected override void DescribeBending(Working working, double axialForce, bool elastic)
    {
        Explain(working, axialForce >= 0);
        working.Given("W", 1e6 * Modulus(elastic), "cm³", elastic ? "pile.symbol.elastic-modulus" : "pile.symbol.plastic-modulus")
            .Step("M_Rd", "{W} · {f_yd} / 1000 · max(0, 1 - |{N}| / {N_Rd})", MomentResistance(axialForce, elastic), "kN·m", "pile.symbol.resistance");
    }

    /// <summary>Half of the plastic resistance, below which shear costs no bending strength.</summary>
    protected override double ShearResistance(Working working)
    {
        var resistance = Area / Math.PI * steel.Fyd / Math.Sqrt(3);
        Section(working).Step("V_Rd", "0.5 · 2 · {A} / π · {f_yd} / √(3) / 1000", resistance, "kN", "pile.symbol.resistance");
        return resistance;
    }

    protected override IEnumerable<Check> Details(PileSet set)
    {
        yield return Class.AtMost(set.Id, tube.Diameter / tube.Thickness, Compact * steel.Epsilon * steel.Epsilon, Section(new Working()));

        var worst = set.Demands.MaxBy(demand => Math.Max(demand.Most, -demand.Least))!;
        var (force, resistance) = (Math.Max(worst.Most, -worst.Least), 2 * Units.MPaToKPa(cap.Fcd) * (Ground.Pile.Area - Math.PI * outer * outer / 4));
        yield return Head.Apply(set.Id, worst.Combination, force, resistance, Section(new Working())
            .Given("N", force, "kN", "pile.symbol.axial")
            .Given("d", Ground.Pile.Diameter, "m", "pile.symbol.diameter")
            .Given("f_cd", cap.Fcd, "MPa", "pile.symbol.fcd")
            .Step("R_d", "2000 · {f_cd} · π · ({d}^2 - ({D} / 1000)^2) / 4", resistance, "kN", "pile.symbol.resistance"));
    }

    private double Modulus(bool elastic) =>
        elastic ? Math.PI * (Math.Pow(outer, 4) - Math.Pow(inner, 4)) / (32 * outer) : (Math.Pow(outer, 3) - Math.Pow(inner, 3)) / 6;

    private double Squash(bool compressed) => (compressed ? buckling.Chi : 1) * Area * steel.Fyd;

    private double Explain(Working working, bool compressed)
    {
        Section(working);
        if (compressed) working.Given("N_cr", buckling.CriticalLoad, "kN", "pile.symbol.critical").Given("χ", buckling.Chi, "", "pile.symbol.buckling");
        working.Step("N_Rd", (compressed ? "{χ} · " : "") + "{A} · {f_yd} / 1000", Squash(compressed), "kN", "pile.symbol.resistance");
        return Squash(compressed);
    }

    private Working Section(Working working) => working
        .Given("D", tube.Diameter, "mm", "pile.symbol.tube-diameter")
        .Given("t", tube.Thickness, "mm", "pile.symbol.tube-thickness")
        .Step("A", "π · {t} · ({D} - {t})", 1e6 * Area, "mm²", "pile.symbol.steel")
        .Given("f_yd", Units.KPaToMPa(steel.Fyd), "MPa", "pile.symbol.fyd");
}
