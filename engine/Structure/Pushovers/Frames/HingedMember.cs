using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Mechanics.Nonlinear;
using ReconstructionSuite.Engine.Mechanics.Nonlinear.Laws;
using ReconstructionSuite.Engine.Structure.Existing.Frames;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.LoadPaths;

namespace ReconstructionSuite.Engine.Structure.Pushovers.Frames;

/// <summary>A concrete column or span with hinges at its faces, and for a span also inside it. The frame has it from joint to joint.</summary>
public sealed class HingedMember
{
    private readonly IReadOnlyList<FramePiece> _pieces;
    private readonly IReadOnlyList<SpanLoad> _loads;
    private readonly Section _start, _end;
    private readonly Section? _afterStart, _beforeEnd;

    /// <param name="loads">With one case, the gravity of the seismic combination.</param>
    internal HingedMember(SkeletonMember skeleton, MemberType type, IReadOnlyList<SpanLoad> loads)
    {
        (Member, _pieces, _loads) = (skeleton.Member, skeleton.Pieces, loads);
        var (first, last) = (Member.Start.Face, Member.Length - Member.End.Face);
        _start = SectionAt(_pieces.FirstOrDefault(piece => piece.End > first, _pieces[^1]), first);
        _end = SectionAt(_pieces.LastOrDefault(piece => piece.Start < last, _pieces[0]), last);
        if (!IsColumn && type is { Existing: true, Reinforcement: { } bars } && (bars.EndStirrups is not null || bars.BentUp is not null))
        {
            var zone = (bars.EndZone ?? BuiltMember.DefaultEndZone) * Member.ClearLength;
            _afterStart = SectionAt(_pieces.First(piece => piece.End > first + zone), first + zone);
            _beforeEnd = SectionAt(_pieces.Last(piece => piece.Start < last - zone), last - zone);
        }

        var (cos, sin) = (Math.Abs(Member.Heading.X), Math.Abs(Member.Heading.Y));
        (Skew, ShearFactor) = IsColumn ? (cos + sin, (cos + sin) * Math.Max(cos, sin)) : (1, 1);
    }

    public ModelMember Member { get; }

    public bool IsColumn => Member.Kind == MemberKind.Column;

    /// <summary>An existing beam with bent-up bars or other stirrups in its end zones, so that the shear beyond them may govern.</summary>
    public bool ChangesWeb => _afterStart is not null;

    /// <summary>
    /// A column at an angle to the push yields in both planes at once. Its two moments are divided by this, so that together they are not too strong.
    /// </summary>
    public double Skew { get; }

    /// <summary>Gives its shear back what that takes away while only one plane has yielded.</summary>
    public double ShearFactor { get; }

    internal void AddLaws(FrameLaws laws, FrameCapacities capacities)
    {
        foreach (var piece in _pieces)
        {
            if (!IsColumn)
            {
                laws.Bending[(piece.Index, BendingPlane.AboutY)] = new FixedLimits([.. SpanLimits(piece, capacities)]);
                continue;
            }

            var foot = capacities.At(Member, MemberSide.Start, BendingAxis.Y, positive: true);
            laws.Axial[piece.Index] = new AxialLaw(-foot.TensileLoad, foot.SquashLoad) { AtBothEnds = true };
            foreach (var (plane, axis) in ((BendingPlane, BendingAxis)[])[(BendingPlane.AboutY, BendingAxis.Y), (BendingPlane.AboutZ, BendingAxis.Z)])
            {
                ColumnHinge Hinge(Section section, MemberSide side) => new(
                    section.Share, capacities.At(Member, side, axis, positive: axis == BendingAxis.Z),
                    capacities.At(Member, side, axis, positive: axis == BendingAxis.Y));
                laws.Bending[(piece.Index, plane)] = new ColumnLaw(Hinge(_start, MemberSide.Start), Hinge(_end, MemberSide.End), 1 / Skew);
                laws.SecondOrder.Add((piece.Index, plane));
            }
        }
    }

    internal (FaceState Start, FaceState End) Read(FrameState state)
    {
        var (startY, endY, compression) = Read(state, BendingPlane.AboutY);
        if (!IsColumn) return (new(0, startY, default, SpanShear(_afterStart)), new(0, endY, default, SpanShear(_beforeEnd)));

        var (startZ, endZ, _) = Read(state, BendingPlane.AboutZ);
        return (new(compression.AtI, startY, startZ), new(compression.AtJ, endY, endZ));

        double SpanShear(Section? section) => section?.Bending(state.Plane(section.Piece.Index, BendingPlane.AboutY), rotation: 0, sign: 1).Shear ?? 0;
    }

    private (FaceBending Start, FaceBending End, EndCompressions Compression) Read(FrameState state, BendingPlane plane)
    {
        var (first, last, turned, plastic) = (default(PlaneState), default(PlaneState), default(EndRotations), default(EndRotations));
        for (var k = 0; k < _pieces.Count; k++)
        {
            var piece = _pieces[k];
            var now = state.Plane(piece.Index, plane);
            if (piece.Index == _start.Piece.Index) first = now;
            if (piece.Index == _end.Piece.Index) last = now;
            (turned, plastic) = (Add(turned, now.Rotations, piece), Add(plastic, now.Plastic, piece));
        }

        // A span that has yielded under its own load has a plastic rotation that its joints do not show.
        (turned, plastic) = (Clear(turned), Clear(plastic));
        var sign = plane == BendingPlane.AboutY ? 1 : -1;
        return (
            _start.Bending(first, Math.MaxMagnitude(turned.AtI, plastic.AtI), sign), _end.Bending(last, Math.MaxMagnitude(turned.AtJ, plastic.AtJ), sign),
            new(first.Compression.AtI, last.Compression.AtJ));
    }

    /// <summary>By the virtual work of a unit moment at each end of the whole member.</summary>
    private EndRotations Add(EndRotations sum, EndRotations part, FramePiece piece)
    {
        var atEnd = ((part.AtI * piece.Start) + (part.AtJ * piece.End)) / Member.Length;
        return new(sum.AtI + part.AtI + part.AtJ - atEnd, sum.AtJ + atEnd);
    }

    /// <summary>All of the deformation is taken to lie between the faces.</summary>
    private EndRotations Clear(EndRotations ends)
    {
        var tilt = ((Member.Start.Face * ends.AtI) - (Member.End.Face * ends.AtJ)) / Member.ClearLength;
        return new(ends.AtI + tilt, ends.AtJ - tilt);
    }

    /// <summary>At the ends of a piece's clear part, where the bars change, and at its middle.</summary>
    private IEnumerable<BendingLimit> SpanLimits(FramePiece piece, FrameCapacities capacities)
    {
        var (first, last) = (Member.Start.Face, Member.Length - Member.End.Face);
        var (from, to, zone) = (Math.Max(first, piece.Start), Math.Min(last, piece.End), capacities.Of(Member).Bars.EndZone ?? BuiltMember.DefaultEndZone);
        var (afterStart, beforeEnd) = (double.Lerp(first, last, zone), double.Lerp(last, first, zone));
        return ((double[])[from, to, (from + to) / 2, afterStart, beforeEnd]).Where(at => at >= from && at <= to).Distinct().Select(at =>
        {
            var section = SectionAt(piece, at);
            return new BendingLimit(1 - section.Share, section.Share, 0, -Moment(at, false), Moment(at, true), YieldModes.Flexure)
            {
                OfLoads = section.Moment,
            };
        });

        double Moment(double at, bool positive) => Enum.GetValues<MemberSide>()
            .Where(side => side == MemberSide.Start ? at <= afterStart : side == MemberSide.End ? at >= beforeEnd : at >= afterStart && at <= beforeEnd)
            .Min(side => capacities.At(Member, side, BendingAxis.Y, positive).YieldMoment(0));
    }

    private Section SectionAt(FramePiece piece, double at)
    {
        var (here, whole) =
            (SpanStatics.Along(Member, default, piece.Start, at, _loads, 0), SpanStatics.Along(Member, default, piece.Start, piece.End, _loads, 0));
        var length = piece.End - piece.Start;
        return new(piece, (at - piece.Start) / length, here.My - ((at - piece.Start) / length * whole.My), here.Vz - (whole.My / length));
    }

    /// <param name="Share">Of the piece's length.</param>
    /// <param name="Moment">With the shear: under the loads, if the piece were simply supported.</param>
    private sealed record Section(FramePiece Piece, double Share, double Moment, double Shear)
    {
        public FaceBending Bending(in PlaneState state, double rotation, int sign) => new(
            (sign * double.Lerp(state.AtI, state.AtJ, Share)) + Moment, (sign * (state.AtJ - state.AtI) / (Piece.End - Piece.Start)) + Shear, sign * rotation);
    }
}
