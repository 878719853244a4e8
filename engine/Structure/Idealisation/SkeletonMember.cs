using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.LoadPaths;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Idealisation;

/// <summary>A stretch of a member between two joints, as a member of the frame.</summary>
/// <param name="Start">Along the member, m.</param>
public sealed record FramePiece(int Index, double Start, double End, FrameNode First, FrameNode Last)
{
    /// <summary>Without <see cref="HeldTorque"/>.</summary>
    public StationForces AtStart(FrameResponse response) =>
        response.ForcesAtI(Index) is var forces ? new(forces.N, forces.Vy, forces.Vz, forces.T, forces.My, -forces.Mz) : default;

    public double Drop(FrameResponse response) => response.Displacement(First.Index).Linear.Z - response.Displacement(Last.Index).Linear.Z;

    /// <summary>The frame takes torques only at its nodes. This is what they add at the piece's start, and at its end, with both held.</summary>
    public (double AtStart, double AtEnd) HeldTorque(IReadOnlyList<SpanLoad> loads, int loadCase)
    {
        var (first, last) = (0.0, 0.0);
        foreach (var load in loads.Where(load => load.Torques.Count > 0))
        {
            var (share, centre) = SpanStatics.Within(load, Start, End);
            var (torque, toEnd) = (share * load.Torques[loadCase], (centre - Start) / (End - Start));
            (first, last) = (first + torque * (1 - toEnd), last + torque * toEnd);
        }

        return (first, last);
    }
}

/// <summary>A column, a span or a brace in the frame.</summary>
public sealed record SkeletonMember(ModelMember Member, IReadOnlyList<FramePiece> Pieces)
{
    private Vector3D Direction =>
        (FrameNode.Horizontal(Member.End.At - Member.Start.At) + (Member.End.Level - Member.Start.Level) * Vector3D.UnitZ) / Member.Length;

    /// <summary>How far its head moves past its foot in plan, m.</summary>
    public Point Drift(FrameResponse response) => Pieces[^1].Last.Motion(response) - Pieces[0].First.Motion(response);

    /// <summary>The force that a column or a brace puts on the joint at its foot.</summary>
    public Vector3D OnFoot(FrameResponse response)
    {
        var (forces, x) = (response.ForcesAtI(Pieces[0].Index), Direction);
        var y = FrameNode.Horizontal(Member.Kind == MemberKind.Column ? -1 * Member.Heading.Left : Member.Heading.Left);
        return -(forces.N * x + forces.Vy * y + forces.Vz * x.Cross(y));
    }

    public void Apply(FrameLoads applied, IReadOnlyList<SpanLoad> loads, int loadCase)
    {
        foreach (var load in loads.Where(load => load.End == 0 || load.Start == Member.Length))
        {
            applied.AddNodal((load.End == 0 ? Pieces[0].First : Pieces[^1].Last).Index, new SixVector(-load.Forces[loadCase] * Vector3D.UnitZ, default));
        }

        foreach (var piece in Pieces)
        {
            foreach (var load in loads.Where(load => load.Forces[loadCase] != 0)) Apply(applied, piece, load, load.Forces[loadCase]);

            var (first, last) = piece.HeldTorque(loads, loadCase);
            if (first == 0 && last == 0) continue;

            applied.AddNodal(piece.First.Index, new SixVector(default, -first * Direction));
            applied.AddNodal(piece.Last.Index, new SixVector(default, -last * Direction));
        }
    }

    private static void Apply(FrameLoads applied, FramePiece piece, SpanLoad load, double weight)
    {
        var (start, end, length) = (Math.Max(load.Start, piece.Start), Math.Min(load.End, piece.End), load.End - load.Start);
        if (SpanStatics.Within(load, piece.Start, piece.End).Share == 0) return;

        applied.Add(piece.Index, length == 0
            ? new ConcentratedLoad(-weight * Vector3D.UnitZ, start - piece.Start)
            : new DistributedLoad(Intensity(start), Intensity(end)) { From = start - piece.Start, To = end == piece.End ? null : end - piece.Start });

        Vector3D Intensity(double at) => -2 * weight / length * double.Lerp(1 - load.Bias, load.Bias, (at - load.Start) / length) * Vector3D.UnitZ;
    }
}
