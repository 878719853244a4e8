using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Pushovers.Frames;

/// <summary>At a member's face, in one plane, with the signs of <see cref="StationForces"/>.</summary>
/// <param name="Rotation">Of the chord of the clear length, with the sign of the moment that it causes.</param>
public readonly record struct FaceBending(double Moment, double Shear, double Rotation)
{
    public static FaceBending Between(FaceBending from, FaceBending to, double share) => new(
        double.Lerp(from.Moment, to.Moment, share), double.Lerp(from.Shear, to.Shear, share), double.Lerp(from.Rotation, to.Rotation, share));
}

/// <param name="Compression">0 in a beam, since a floor hides it.</param>
/// <param name="SpanShear">Of a beam whose span takes less shear than its ends: that where the end zone stops.</param>
public readonly record struct FaceState(double Compression, FaceBending AboutY, FaceBending AboutZ, double SpanShear = 0)
{
    public static FaceState Between(FaceState from, FaceState to, double share) => new(
        double.Lerp(from.Compression, to.Compression, share), FaceBending.Between(from.AboutY, to.AboutY, share),
        FaceBending.Between(from.AboutZ, to.AboutZ, share), double.Lerp(from.SpanShear, to.SpanShear, share));
}

/// <summary>Beyond the state under gravity.</summary>
/// <param name="Drift">The largest drift ratio of its columns.</param>
/// <param name="Reach">The furthest that the head of any has moved along X, and along Y, m.</param>
public readonly record struct StoreyState(double Drift, Point Reach)
{
    public static StoreyState Between(StoreyState from, StoreyState to, double share) =>
        new(double.Lerp(from.Drift, to.Drift, share), from.Reach + (share * (to.Reach - from.Reach)));
}

/// <summary>A point of a frame's curve, with all that the checks read there.</summary>
/// <param name="Faces">Two for each of <see cref="PushedFrame.Members"/>: its start, then its end.</param>
/// <param name="Imbalance">The largest force out of balance, over the largest applied.</param>
public sealed record FrameSnapshot(CurvePoint At, FaceState[] Faces, StoreyState[] Storeys, double Imbalance)
{
    public FrameSnapshot Towards(FrameSnapshot next, double displacement)
    {
        var share = (displacement - At.Displacement) / (next.At.Displacement - At.Displacement);
        return new(
            new(displacement, double.Lerp(At.Shear, next.At.Shear, share)), [.. Faces.Select((face, i) => FaceState.Between(face, next.Faces[i], share))],
            [.. Storeys.Zip(next.Storeys, (from, to) => StoreyState.Between(from, to, share))], Imbalance);
    }
}
