using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Structure.Existing.Frames;
using ReconstructionSuite.Engine.Structure.Pushovers.Frames;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames.Gauges;

/// <summary>The worse end of a member. The shares that a column uses in its two planes are combined on an ellipse.</summary>
internal abstract class MemberGauge : Gauge
{
    private readonly int _firstFace;
    private readonly End[] _ends;

    /// <param name="index">In the frame's members.</param>
    protected MemberGauge(PushedFrame frame, int index)
    {
        (Member, _firstFace) = (frame.Members[index], 2 * index);
        _ends = [Of(MemberSide.Start, Member.Member.Start), Of(MemberSide.End, Member.Member.End)];

        End Of(MemberSide side, MemberEnd end) => new(
            !end.Pinned && end.Support != EndSupport.Free, Signs(side, BendingAxis.Y), Member.IsColumn ? Signs(side, BendingAxis.Z) : null);

        EndCapacity[] Signs(MemberSide side, BendingAxis axis) =>
            [frame.Capacities.At(Member.Member, side, axis, positive: false), frame.Capacities.At(Member.Member, side, axis, positive: true)];
    }

    protected HingedMember Member { get; }

    public sealed override double Used(FrameSnapshot point) => Math.Max(Used(point, 0), Used(point, 1));

    public sealed override Reading Read(FrameSnapshot point, LimitState state)
    {
        var side = Used(point, 1) > Used(point, 0) ? 1 : 0;
        var (main, other) = Planes(point, side);
        if (other is { } second && Share(second) > Share(main)) (main, other) = (second, main);

        var (demand, capacity, working) = Explain(main, state);
        var (symbol, unit, key) = Symbol;
        if (other is null) return new(demand, capacity, working.Given(symbol, demand, unit, key));

        var across = Share(other.Value) / Allowed(state);
        var combined = double.Hypot(demand, across * capacity);
        working.Given("CR", capacity, unit, "framepush.symbol.capacity").Given($"{symbol}1", demand, unit, key)
            .Given("r2", across, "", "framepush.symbol.across")
            .Step(symbol, $"√({{{symbol}1}} · {{{symbol}1}} + {{r2}} · {{r2}} · {{CR}} · {{CR}})", combined, unit, "framepush.symbol.combined");
        return new(combined, capacity, working);
    }

    protected abstract (string Symbol, string Unit, string Key) Symbol { get; }

    protected abstract double Share(in Plane plane);

    protected abstract Reading Explain(Plane plane, LimitState state);

    private double Used(FrameSnapshot point, int side)
    {
        var (first, second) = Planes(point, side);
        var (one, two) = (Share(first), second is { } other ? Share(other) : 0);
        return Math.Sqrt((one * one) + (two * two));
    }

    private (Plane First, Plane? Second) Planes(FrameSnapshot point, int side)
    {
        var (end, face) = (_ends[side], point.Faces[_firstFace + side]);
        return (Of(end.AboutY, face.AboutY), end.AboutZ is null ? null : Of(end.AboutZ, face.AboutZ));

        Plane Of(EndCapacity[] signs, FaceBending bending) =>
            new(side, signs[bending.Rotation > 0 ? 1 : 0], face.Compression, end.Bends ? Math.Abs(bending.Rotation) : 0, bending.Shear, face.SpanShear);
    }

    /// <param name="Side">0 at the start, and 1 at the end.</param>
    /// <param name="Rotation">A magnitude.</param>
    protected readonly record struct Plane(int Side, EndCapacity Capacity, double Compression, double Rotation, double Shear, double SpanShear);

    /// <param name="AboutY">For a negative moment, then for a positive one.</param>
    private sealed record End(bool Bends, EndCapacity[] AboutY, EndCapacity[]? AboutZ);
}
