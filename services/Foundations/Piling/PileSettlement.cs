using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Codes.Foundations.Piles;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Foundations.Piling;

/// <summary>A pile's own elastic settlement, plus that of the ground below the tips under all the piles together.</summary>
internal sealed class PileSettlement(PileDesign design, IReadOnlyList<PlacedPile> piles, string combination)
{
    public const double UsualLimit = 0.025;

    /// <summary>Of the effective overburden: where the added stress has fallen to this, the ground no longer feels the building.</summary>
    private const double Felt = 0.1;

    private const double DeepestReach = 100;

    private static readonly CheckRule Rule = new("pile.settlement", CheckKind.Service, "NTC 6.4.3.2", "mm");

    /// <summary>Of the square on which a pile's load reaches the level of the tips, spreading at 4 to 1 from a third of its length.</summary>
    public static double SideOf(Pile pile) => pile.Diameter + pile.Length / 3;

    private double Side => SideOf(design.Pile);

    /// <summary>Of the piles' loads: the part that the ground already bore from the level of their heads.</summary>
    public double Borne { get; init; }

    /// <summary>On the settlement of the ground below the tips.</summary>
    public double DepthFactor { get; init; } = 1;

    public void Check(string element, PlacedPile pile, PileShaft shaft, FindingsBuilder findings)
    {
        var (ground, tip, reach) = (design.Ground.Profile, design.Pile.Tip, Side);
        while (reach < DeepestReach && Stress(pile, reach) > Felt * ground.EffectiveStress(tip + reach)) reach *= 1.2;

        var strata = ground.Between(tip, tip + reach).Where(stratum => stratum.Top < tip + reach).ToList();
        if (strata.Find(stratum => stratum.Soil.Modulus is null) is { } unknown)
        {
            findings.NotChecked(null, "pile.not-checked.modulus", unknown.Index);
            return;
        }

        if (tip + reach > ground.KnownDepth) findings.Assume("site.ground", "pile.assume.last-layer", ground.KnownDepth);
        var (load, stiffness) = (Math.Max(0, pile.Lasting), design.Ground.Stiffness(shaft.AxialRigidity));
        var (total, formula) = (1000 * load / stiffness, "1000 · {N} / {K}");
        var working = new Working().Given("N", load, "kN", "pile.symbol.axial").Given("K", stiffness, "kN/m", "pile.symbol.stiffness");
        if (DepthFactor < 1) working.Given("μ", DepthFactor, "", "footing.symbol.depth-factor");
        foreach (var (index, soil, top, bottom) in strata)
        {
            var (from, to) = (Math.Max(0, top - tip), Math.Min(reach, bottom - tip));
            var millimetres = 1000 * Settlement.Compression(depth => Stress(pile, depth), from, to, soil.Modulus!.Value, Side);
            working.Given($"w_{index}", millimetres, "mm", "pile.symbol.layer-settlement");
            (total, formula) = (total + DepthFactor * millimetres, $"{formula} + {(DepthFactor < 1 ? "{μ} · " : "")}{{w_{index}}}");
        }

        var limit = 1000 * (design.Foundation.SettlementLimit ?? UsualLimit);
        findings.Add(Rule.Apply(element, combination, total, limit, working.Step("w", formula, total, "mm", "pile.symbol.settlement")));
    }

    private double Stress(PlacedPile under, double depth) => Math.Max(0, piles.Sum(pile => Math.Max(0, pile.Lasting)
        * (Settlement.Influence(Side, Side, depth, under.At.X - pile.At.X, under.At.Y - pile.At.Y) / (Side * Side)
            - (Borne > 0 ? Borne * Settlement.PointInfluence(under.At.DistanceTo(pile.At), design.Pile.Length + depth) : 0))));
}
