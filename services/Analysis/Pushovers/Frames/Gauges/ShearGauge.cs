using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Structure.Existing.Frames;
using ReconstructionSuite.Engine.Structure.Pushovers.Frames;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames.Gauges;

/// <summary>
/// Bent-up bars take the gravity part of a beam's shear, less and less until its end yields. Otherwise a beam that stands on them would fail
/// under no earthquake at all.
/// </summary>
internal sealed class ShearGauge : MemberGauge
{
    /// <summary>By side, with the sign of the shear under gravity.</summary>
    private readonly double[] _bentUp;

    /// <summary>What the concrete of a beam can take, whichever bars carry the shear.</summary>
    private readonly double _struts;

    /// <summary>Between the end zones, where nothing yields. Null if the web is the same as in them.</summary>
    private readonly EndCapacity? _span;
    private readonly double _spanShear;

    public ShearGauge(PushedFrame frame, int index)
        : base(frame, index)
    {
        var built = frame.Capacities.Of(Member.Member);
        var most = built.BentUpShear;
        _struts = built.Shear(MemberSide.Start, BendingAxis.Y, positive: false, FrameCapacities.ShearSpan(Member.Member)).StrutLimit(0);
        _bentUp = [Math.Clamp(frame.AtRest[2 * index].AboutY.Shear, 0, most), Math.Clamp(frame.AtRest[(2 * index) + 1].AboutY.Shear, -most, 0)];
        _span = !Member.ChangesWeb ? null
            : ((bool[])[false, true]).Select(sagging => frame.Capacities.At(Member.Member, MemberSide.Middle, BendingAxis.Y, sagging))
                .MinBy(span => span.Shear(0, 0));
        _spanShear = _span?.Shear(0, 0) ?? 0;
    }

    protected override (string, string, string) Symbol => ("VEd", "kN", "framepush.symbol.shear");

    protected override double Share(in Plane plane) => Math.Max(AtFace(plane), InSpan(plane));

    protected override Reading Explain(Plane plane, LimitState state)
    {
        if (InSpan(plane) > AtFace(plane))
        {
            return new(Math.Abs(plane.SpanShear), _spanShear,
                _span!.ShearWorking(0, 0).Given("Vs", Math.Abs(plane.SpanShear), "kN", "framepush.symbol.span-shear"));
        }

        var ductility = Ductility(plane);
        var (demand, capacity) = (OnWeb(plane, ductility), plane.Capacity.Shear(plane.Compression, ductility));
        var working = plane.Capacity.ShearWorking(plane.Compression, ductility);
        if (_bentUp[plane.Side] == 0) return new(demand, capacity, working);

        return AtFace(plane) > Ratio(demand, capacity)
            ? new(Math.Abs(plane.Shear), _struts, working)
            : new(demand, capacity, working.Given("Vb", Math.Abs(plane.Shear) - demand, "kN", "framepush.symbol.bent-up"));
    }

    private static double Ductility(in Plane plane) => plane.Rotation == 0 ? 0 : Ratio(plane.Rotation, plane.Capacity.YieldRotation(plane.Compression));

    private double AtFace(in Plane plane)
    {
        var ductility = Ductility(plane);
        var share = Ratio(OnWeb(plane, ductility), plane.Capacity.Shear(plane.Compression, ductility));
        return _bentUp[plane.Side] == 0 ? share : Math.Max(share, Ratio(plane.Shear, _struts));
    }

    private double InSpan(in Plane plane) => _span is null ? 0 : Ratio(plane.SpanShear, _spanShear);

    private double OnWeb(in Plane plane, double ductility)
    {
        var bentUp = _bentUp[plane.Side];
        var relief = bentUp * plane.Shear > 0 ? Math.Abs(bentUp) * Math.Max(0, 1 - ductility) : 0;
        return Math.Max(0, (Member.ShearFactor * Math.Abs(plane.Shear)) - relief);
    }
}
