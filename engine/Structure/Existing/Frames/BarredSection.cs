using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;

namespace ReconstructionSuite.Engine.Structure.Existing.Frames;

/// <summary><see cref="Y"/> is My with Vz, along the depth. <see cref="Z"/> is Mz with Vy, along the width.</summary>
public enum BendingAxis { Y, Z }

/// <summary>A bar, from the middle of the section along the member's local axes, m.</summary>
/// <param name="Area">mm², less what a short lap cannot anchor.</param>
/// <param name="IsAdded">It is of a jacket.</param>
internal readonly record struct PlacedBar(double Y, double Z, double Diameter, double Area, bool IsAdded);

/// <summary>A section as one moment sees it, in m. Its steel is in mm² of the section's own strength.</summary>
/// <param name="Depth">In the plane of bending.</param>
/// <param name="TensionSteel">Of the stretched half.</param>
public readonly record struct BentSection(double Width, double Depth, double EffectiveDepth, double TensionSteel, double SideSteel, double CompressionSteel);

/// <summary>A rectangle with known bars, perhaps of two concretes and two steels. What it resists is tabulated by the axial force, on first use.</summary>
public sealed class BarredSection
{
    /// <summary>Of bars that were not tested for it. Circolare C8.7.2.3.2.</summary>
    private const double SteelStrainLimit = 0.04;

    /// <summary>Bars farther than this share of the depth from the middle belong to a face.</summary>
    private const double FaceShare = 0.2;

    private static readonly StrengthBasis[] Bases = Enum.GetValues<StrengthBasis>();

    private readonly PlacedBar[] _bars;
    private readonly ConcreteProperties[] _old, _added, _mixed;
    private readonly PlaneSections[] _planes;
    private readonly AxialTable?[] _moments = new AxialTable?[4 * Bases.Length], _yield = new AxialTable?[4], _ultimate = new AxialTable?[4];

    /// <param name="coreShare">Of the area, that is of the <paramref name="old"/> concrete.</param>
    internal BarredSection(
        double width, double depth, IEnumerable<PlacedBar> bars, Func<StrengthBasis, ConcreteProperties> old, Func<StrengthBasis, ConcreteProperties> added,
        double coreShare, Confinement confinement)
    {
        (Width, Depth, _bars, Confinement, IsJacketed) = (width, depth, [.. bars], confinement, coreShare < 1);
        (_old, _added) = ([.. Bases.Select(old)], [.. Bases.Select(added)]);
        var oldSteel = _bars.Where(bar => !bar.IsAdded).Sum(bar => bar.Area) / SteelArea;
        _mixed = IsJacketed ? [.. _old.Zip(_added, (core, jacket) => Mixed(core, jacket, coreShare, oldSteel))] : _old;
        _planes = [.. Bases.Select(basis => Planes(basis, SectionLimit.Ultimate))];
    }

    public double Width { get; }

    public double Depth { get; }

    public bool IsJacketed { get; }

    public Confinement Confinement { get; }

    /// <summary>On its moment, its shear and its yield rotation, since the two concretes may slip. Circolare C8.7.4.2.1.</summary>
    public double JacketFactor => IsJacketed ? 0.9 : 1;

    /// <summary>mm².</summary>
    public double SteelArea => _bars.Sum(bar => bar.Area);

    /// <summary>mm.</summary>
    public double MeanDiameter => _bars.Average(bar => bar.Diameter);

    /// <summary>Unconfined. Those of a jacketed section are the means over its concretes and its steels.</summary>
    public ConcreteProperties Strengths(StrengthBasis basis) => _mixed[(int)basis];

    public double SquashLoad(StrengthBasis basis) => _planes[(int)basis].SquashLoad;

    public double TensileLoad(StrengthBasis basis) => _planes[(int)basis].TensileResistance;

    /// <summary>The ultimate moment, as a magnitude in kN·m; 0 beyond the axial resistances.</summary>
    public double Moment(StrengthBasis basis, BendingAxis axis, bool positive, double axialForce) =>
        (_moments[4 * (int)basis + Index(axis, positive)] ??= Moments(basis, axis, positive))[axialForce];

    /// <summary>The same in the direction of two moments, from a fresh analysis of the section.</summary>
    public double MomentAlong(StrengthBasis basis, double axialForce, double my, double mz) =>
        JacketFactor * _planes[(int)basis].Resistance(axialForce, my, mz);

    /// <summary>At which the outer bar yields or the concrete reaches its peak, with the ductile strengths.</summary>
    public double YieldCurvature(BendingAxis axis, bool positive, double axialForce) =>
        (_yield[Index(axis, positive)] ??= Curvatures(SectionLimit.FirstYield, axis, positive))[axialForce];

    public double UltimateCurvature(BendingAxis axis, bool positive, double axialForce) =>
        (_ultimate[Index(axis, positive)] ??= Curvatures(SectionLimit.Ultimate, axis, positive))[axialForce];

    /// <summary>Its depth at the ultimate moment, with no axial force.</summary>
    public double NeutralAxis(StrengthBasis basis, BendingAxis axis, bool positive) => State(_planes[(int)basis], axis, positive, 0)?.NeutralAxis ?? Depth;

    public BentSection Bent(StrengthBasis basis, BendingAxis axis, bool positive)
    {
        var (width, depth) = axis == BendingAxis.Y ? (Width, Depth) : (Depth, Width);
        var heights = _bars.Select(bar => (At: (positive ? 1 : -1) * (axis == BendingAxis.Y ? bar.Z : bar.Y), Area: Equivalent(bar, basis))).ToList();
        var face = Math.Min(FaceShare * depth, -heights.Min(bar => bar.At) - 1e-9);
        var (stretched, pressed) = (heights.FindAll(bar => bar.At < -face), heights.Where(bar => bar.At > Math.Abs(face)).Sum(bar => bar.Area));
        var tension = stretched.Sum(bar => bar.Area);
        var side = Math.Max(0, heights.Sum(bar => bar.Area) - tension - pressed);
        return new(width, depth, depth / 2 - stretched.Sum(bar => bar.At * bar.Area) / tension, tension, side, pressed);
    }

    /// <summary>An area of old or added steel, as the area of the section's own strength that has the same force.</summary>
    internal double Equivalent(double area, bool isAdded, StrengthBasis basis) => area * (isAdded ? _added : _old)[(int)basis].Fyd / Strengths(basis).Fyd;

    private static int Index(BendingAxis axis, bool positive) => 2 * (int)axis + (positive ? 1 : 0);

    /// <summary>The Circolare extends the jacket's concrete over the core only where the two are alike. The mean over the area needs no such limit.</summary>
    private static ConcreteProperties Mixed(ConcreteProperties core, ConcreteProperties jacket, double coreShare, double oldSteel) => core with
    {
        Fck = Math.Min(jacket.Fcd, double.Lerp(jacket.Fcd, core.Fcd, coreShare)) * core.ConcreteFactor / core.LongTermFactor,
        Fyk = double.Lerp(jacket.Fyd, core.Fyd, oldSteel) * core.SteelFactor,
        ElasticModulus = double.Lerp(jacket.ElasticModulus, core.ElasticModulus, coreShare),
    };

    private static SectionState? State(PlaneSections planes, BendingAxis axis, bool positive, double axialForce) =>
        axis == BendingAxis.Y ? planes.Towards(0, positive ? 1 : -1, axialForce) : planes.Towards(positive ? 1 : -1, 0, axialForce);

    private double Equivalent(PlacedBar bar, StrengthBasis basis) => Equivalent(bar.Area, bar.IsAdded, basis);

    private PlaneSections Planes(StrengthBasis basis, SectionLimit limit)
    {
        var (plain, ratio) = (SectionLaws.Of(Strengths(basis)), Confinement.StrengthRatio);
        var crushing = Confinement == Confinement.None ? plain.CrushingStrain : Confinement.CrushingStrain;
        var laws = plain with
        {
            Fcd = ratio * plain.Fcd,
            PeakStrain = Math.Min(ratio * ratio * plain.PeakStrain, crushing),
            CrushingStrain = crushing,
            SteelStrainLimit = SteelStrainLimit,
        };
        var bars = _bars.Select(bar => new SectionBar(Width / 2 + bar.Y, Depth / 2 + bar.Z, Equivalent(bar, basis)));
        return new(ConcreteSection.Rectangle(Width, Depth, bars), laws, limit);
    }

    private AxialTable Moments(StrengthBasis basis, BendingAxis axis, bool positive)
    {
        var (planes, factor) = (_planes[(int)basis], (positive ? 1 : -1) * (basis == StrengthBasis.Overstrength ? 1 : JacketFactor));
        return new(planes.TensileResistance, planes.SquashLoad, Resistance, beyond: 0);

        double? Resistance(double axialForce) =>
            State(planes, axis, positive, axialForce) is { } state ? Math.Max(0, factor * (axis == BendingAxis.Y ? state.MomentX : state.MomentY)) : null;
    }

    private AxialTable Curvatures(SectionLimit limit, BendingAxis axis, bool positive)
    {
        var planes = Planes(StrengthBasis.Ductile, limit);
        return new(planes.TensileResistance, planes.SquashLoad, axialForce => State(planes, axis, positive, axialForce)?.Curvature);
    }
}
