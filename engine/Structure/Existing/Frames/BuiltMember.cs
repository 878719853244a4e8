using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;

namespace ReconstructionSuite.Engine.Structure.Existing.Frames;

/// <summary>A member's two ends, and what lies between their zones. A column starts at its foot.</summary>
public enum MemberSide { Start, Middle, End }

/// <summary>A type of beam or column with known bars, as it will be after its works. Sizes are in m.</summary>
public sealed class BuiltMember
{
    public const double DefaultEndZone = 0.2;

    private const double ClosedHook = 135;

    private readonly ConcreteMaterial? _jacketMaterial;
    private readonly BarredSection[] _bending, _whole;

    /// <param name="floorDepth">Of the floor on a beam, which hides its sides from a wrap.</param>
    internal BuiltMember(Building building, MemberType type, bool isColumn, MemberReinforcement bars, double floorDepth)
    {
        (Type, Core, IsColumn, Bars) = (type, type.MadeFrom is { } basis ? building.MemberTypes[basis] : type, isColumn, bars);
        (Material, Jacket) = ((ConcreteMaterial)building.Materials[type.Material], type.Works.OfType<ConcreteJacket>().FirstOrDefault());
        _jacketMaterial = Jacket is null ? null : (ConcreteMaterial)building.Materials[Jacket.Material];
        Wrapping = new(type, Material, isColumn, floorDepth);
        BentUpShear = bars.BentUp is { } bent && !isColumn ? Units.BarForce(Rebar.Area(bent), ConcreteProperties.Of(Material).Fyd) * Math.Sqrt(0.5) : 0;

        var (end, middle) = (Sections(MemberSide.End), Sections(MemberSide.Middle));
        var start = isColumn && bars.Lap is not null ? Sections(MemberSide.Start) : end;
        (_bending, _whole) = ([start.Bending, middle.Bending, end.Bending], [start.Whole, middle.Whole, end.Whole]);
    }

    public MemberType Type { get; }

    /// <summary>The type before its works.</summary>
    public MemberType Core { get; }

    public bool IsColumn { get; }

    public MemberReinforcement Bars { get; }

    public ConcreteMaterial Material { get; }

    public ConcreteJacket? Jacket { get; }

    public Wrapping Wrapping { get; }

    /// <summary>From a face to the axis of the outer bars, with a jacket if there is one.</summary>
    public double OuterAxis => Jacket is null ? BarAxis(Bars, Material) : JacketAxis(Jacket, _jacketMaterial!);

    public int Legs => Bars.Legs ?? 2;

    /// <summary>The field that the bars of a member lack; null if they are all there.</summary>
    public static string? Missing(MemberReinforcement? bars, bool isColumn) =>
        isColumn && bars?.Bars is null ? "bars"
        : !isColumn && bars?.Top is null ? "top"
        : !isColumn && bars?.Bottom is null ? "bottom"
        : bars?.Stirrups is null ? "stirrups"
        : null;

    public static double BarAxis(MemberReinforcement bars, ConcreteMaterial material) =>
        bars.BarAxis ?? Axis(material, bars.Stirrups, [bars.Bars, bars.Top, bars.Bottom, bars.Midspan?.Top, bars.Midspan?.Bottom]);

    public static double JacketAxis(ConcreteJacket jacket, ConcreteMaterial material) =>
        Axis(material, jacket.Stirrups, [jacket.Bars, jacket.Top, jacket.Bottom]);

    /// <summary>What resists bending. At the ends of a jacket whose bars stop, that is the core alone.</summary>
    public BarredSection Section(MemberSide side) => _bending[(int)side];

    /// <summary>With all of its jacket: what resists shear, and the most that a hinge may pass on.</summary>
    public BarredSection Whole(MemberSide side) => _whole[(int)side];

    public ChordRotation Rotation(MemberSide side, BendingAxis axis, bool positive, double shearSpan)
    {
        var section = Section(side);
        var bent = section.Bent(StrengthBasis.Ductile, axis, positive);
        var (hoops, legs) = section.IsJacketed ? (Jacket!.Stirrups, 2) : (StirrupsAt(side), LegsAlong(axis));
        var closed = section.IsJacketed || !Type.Existing || Bars.HookAngle >= ClosedHook;
        return new(bent.Width, bent.Depth, shearSpan, section.Strengths(StrengthBasis.Ductile), bent.TensionSteel + bent.SideSteel, bent.CompressionSteel,
            section.MeanDiameter)
        {
            SeismicDetailing = Bars.SeismicDetailing || !Type.Existing,
            LapFactor = LapAt(side) is { } lap && !section.IsJacketed ? Laps.RotationFactor(TypeOf(lap), lap.Length, section.MeanDiameter) : 1,
            Efficiency = closed ? Efficiency(section, hoops) : 0,
            Stirrups = section.Equivalent(legs * Rebar.AreaPerMetre(hoops), section.IsJacketed, StrengthBasis.Ductile),
            AddedConfinement = Units.KPaToMPa(section.Confinement.Tie / bent.Width),
            YieldFactor = section.JacketFactor,
        };
    }

    public MemberShear Shear(MemberSide side, BendingAxis axis, bool positive, double shearSpan)
    {
        const StrengthBasis Brittle = StrengthBasis.Design;
        var section = Whole(side);
        var bent = section.Bent(Brittle, axis, positive);
        var stirrups = section.Equivalent(LegsAlong(axis) * Rebar.AreaPerMetre(StirrupsAt(side)), isAdded: false, Brittle)
            + (Jacket is null ? 0 : section.Equivalent(2 * Rebar.AreaPerMetre(Jacket.Stirrups), isAdded: true, Brittle));
        return new(bent.Width, bent.Depth, bent.EffectiveDepth, shearSpan, section.Strengths(Brittle), Section(side).SteelArea, stirrups)
        {
            Added = Wrapping.Shear(axis, bent),
            Factor = section.JacketFactor,
        };
    }

    /// <summary>What the bent-up bars of an end zone add across a crack at 45 degrees, kN.</summary>
    public double BentUpShear { get; }

    /// <summary>Of a jacket's steel, MPa.</summary>
    internal double JacketYield => ConcreteProperties.Of(_jacketMaterial!).Fyd;

    private static double Axis(ConcreteMaterial material, SpacedBars? stirrups, CountedBars?[] bars) =>
        (material.Cover ?? BeamCage.DefaultCover) + ((stirrups?.Diameter ?? 0) + bars.Max(row => row?.Diameter ?? 0) / 2) / 1000;

    private SpacedBars StirrupsAt(MemberSide side) => (side == MemberSide.Middle ? null : Bars.EndStirrups) ?? Bars.Stirrups!;

    private int LegsAlong(BendingAxis axis) => IsColumn || axis == BendingAxis.Y ? Legs : 2;

    private BarLap? LapAt(MemberSide side) => side == MemberSide.Start || (side == MemberSide.End && !IsColumn) ? Bars.Lap : null;

    private LapType TypeOf(BarLap lap) =>
        Material.BarSurface == BarSurface.Ribbed ? LapType.Ribbed : lap.Hooked ? LapType.SmoothHooked : LapType.SmoothStraight;

    /// <summary>Each leg holds a bar on two faces.</summary>
    private double Efficiency(BarredSection section, SpacedBars hoops)
    {
        var axis = section.IsJacketed ? OuterAxis : BarAxis(Bars, Material);
        var (width, depth, outside) = (section.Width - 2 * axis, section.Depth - 2 * axis, (section.MeanDiameter + hoops.Diameter) / 1000);
        var (across, along) = section.IsJacketed ? (1, 1) : (LegsAlong(BendingAxis.Y) - 1, LegsAlong(BendingAxis.Z) - 1);
        var gapSquares = 2 * (width * width / across + depth * depth / along);
        return new ConfinedCore(width + outside, depth + outside, gapSquares, hoops.Spacing, hoops.Diameter, 0).Efficiency;
    }

    private SectionPair Sections(MemberSide side)
    {
        var (width, depth, axis) = (Core.Width!.Value, Core.Depth!.Value, BarAxis(Bars, Material));
        var layout = new BarLayout(width - 2 * axis, depth - 2 * axis, IsAdded: false);
        List<PlacedBar> old = IsColumn ? [.. layout.Round(Bars.Bars!, Bars.BarsAlongDepth)]
            : side == MemberSide.Middle && Bars.Midspan is { } span
                ? [.. layout.Row(true, span.Top, span.ExtraTop), .. layout.Row(false, span.Bottom, span.ExtraBottom)]
            : [.. layout.Row(true, Bars.Top!, Bars.ExtraTop), .. layout.Row(false, Bars.Bottom!, Bars.ExtraBottom)];
        var anchored = LapAt(side) is not { } lap ? old
            : old.ConvertAll(bar => bar with { Area = bar.Area * Laps.ForceFactor(TypeOf(lap), lap.Length, bar.Diameter, Old(StrengthBasis.Ductile)) });
        var core = Plain(anchored);
        if (Jacket is null) return new(core, anchored == old ? core : Plain(old));

        var (outerWidth, outerDepth) = (Type.Width!.Value, Type.Depth!.Value);
        var ring = new BarLayout(outerWidth - 2 * OuterAxis, outerDepth - 2 * OuterAxis, IsAdded: true);
        List<PlacedBar> added = IsColumn ? [.. ring.Round(Jacket.Bars!)] : [.. ring.Row(true, Jacket.Top!), .. ring.Row(false, Jacket.Bottom!)];
        var whole = Jacketed(old);
        return new(side != MemberSide.Middle && !Jacket.Continuous ? core : anchored == old ? whole : Jacketed(anchored), whole);

        ConcreteProperties Old(StrengthBasis basis) => ConcreteProperties.Of(Material, basis);

        BarredSection Plain(List<PlacedBar> bars) => new(width, depth, bars, Old, Old, 1, Wrapping.Confinement);

        BarredSection Jacketed(List<PlacedBar> bars) => new(
            outerWidth, outerDepth, bars.Select(bar => bar with { Z = bar.Z + (IsColumn ? 0 : Jacket.Thickness / 2) }).Concat(added), Old,
            basis => ConcreteProperties.Of(_jacketMaterial!, basis), width * depth / (outerWidth * outerDepth), Confinement.None);
    }

    private sealed record SectionPair(BarredSection Bending, BarredSection Whole);
}
