using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Codes.Foundations.Piles;

namespace ReconstructionSuite.Services.Foundations.Piling;

/// <summary>One pile in the site's layers: what they can carry, and how stiff they are.</summary>
internal sealed class PiledGround
{
    /// <summary>Diameters above and below the tip within which a weaker layer sets the base resistance.</summary>
    private const double AboveTip = 1, BelowTip = 4;

    /// <summary>Diameters below the head within which the soil sets the bending.</summary>
    private const double BendingDepth = 6;

    /// <summary>MPa, for a layer that gives none. Soft soil bends a pile most.</summary>
    public const double SoftModulus = 5;

    private readonly Dictionary<Drainage, AxialCapacity> capacities = [];

    public PiledGround(Site site, Foundation foundation, bool pressed = false)
    {
        var piles = foundation.Piles!;
        Pile = new Pile(piles.Installation, piles.Diameter, foundation.Depth, piles.Length) { Pressed = pressed };
        Profile = new GroundProfile(site.Ground, site.WaterDepth);
        Factors = PileFactors.Of(piles.Installation, piles.Profiles ?? 1);
        Reached = [.. Profile.Between(Pile.Head, NeededDepth)];
        if (!IsKnown) return;

        SoilLayer[] atTip = [.. Profile.Between(Pile.Tip - AboveTip * Pile.Diameter, NeededDepth).Select(stratum => stratum.Soil)];
        if (Reached.All(stratum => stratum.Soil.FrictionAngle is not null)) Add(Drainage.Drained);
        if (FineSoil && Reached.All(stratum => (stratum.Soil.UndrainedStrength ?? stratum.Soil.FrictionAngle) is not null)) Add(Drainage.Undrained);

        void Add(Drainage drainage) => capacities[drainage] = AxialCapacity.Of(Pile, Profile, drainage, atTip);
    }

    public Pile Pile { get; }

    public GroundProfile Profile { get; }

    public PileFactors Factors { get; }

    public double NeededDepth => Pile.Tip + BelowTip * Pile.Diameter;

    public bool IsKnown => Profile.KnownDepth >= NeededDepth - 1e-9;

    public IReadOnlyList<Stratum> Reached { get; }

    public bool FineSoil => Reached.Any(stratum => stratum.Soil.UndrainedStrength is not null);

    /// <summary>For each state that the layers given allow; none if they stop short.</summary>
    public IReadOnlyDictionary<Drainage, AxialCapacity> Capacities => capacities;

    public bool HasModuli => capacities.Count > 0 && Reached.All(stratum => stratum.Soil.Modulus is not null);

    /// <summary>The softest layer near the head, MPa.</summary>
    public double HeadModulus => Softest(Pile.Head, Pile.Head + Math.Min(Pile.Length, BendingDepth * Pile.Diameter));

    /// <summary>Fine soil has no time to drain in an earthquake.</summary>
    public bool Applies(Drainage drainage, bool seismic) => drainage == Drainage.Undrained || !(seismic && FineSoil);

    public double Softest(double top, double bottom) =>
        Profile.Between(top, bottom).Select(stratum => stratum.Soil.Modulus ?? SoftModulus).DefaultIfEmpty(SoftModulus).Min();

    /// <summary>kN/m.</summary>
    /// <param name="rigidity">EA, kN.</param>
    public double Stiffness(double rigidity)
    {
        var shaft = Pile.Strata(Profile).Sum(stratum => (stratum.Soil.Modulus ?? SoftModulus) * (stratum.Bottom - stratum.Top)) / Pile.Length;
        return PileStiffness.Axial(Pile, rigidity, shaft > 0 ? shaft : SoftModulus, Softest(Pile.Tip, NeededDepth));
    }
}
