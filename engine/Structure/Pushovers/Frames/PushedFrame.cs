using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Mechanics.Nonlinear;
using ReconstructionSuite.Engine.Mechanics.Nonlinear.Laws;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Existing.Frames;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Pushovers.Frames;

/// <summary>A pier of a new concrete wall, or a stretch of a beam that couples two.</summary>
public sealed record WallPart(string Id, int Member, BendingPlane Plane);

/// <summary>The frame of the linear analysis, with hinges in its concrete members, under the gravity loads of the seismic combination.</summary>
public sealed class PushedFrame
{
    private readonly SkeletonMember[] _columns;

    /// <param name="bars">Those that the concrete stage scheduled.</param>
    public PushedFrame(AnalysedBuilding analysed, ElasticBuilding elastic, FrameCapacities capacities, IEnumerable<BarSet> bars)
    {
        (Analysed, Elastic, Capacities) = (analysed, elastic, capacities);
        var (frame, loads) = (elastic.Frame, analysed.Loads);
        var gravity = loads.Combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity);
        SpanLoad Combined(SpanLoad load) => load with { Forces = [DesignActions.Combine(load.Forces, gravity, force => force)], Torques = [] };

        Members =
        [
            .. frame.Skeleton.Members.Select(member =>
                new HingedMember(member, analysed.Building.MemberTypes[member.Member.Type], [.. loads.MemberLoads[member.Member.Id].Select(Combined)])),
        ];
        _columns = [.. frame.Skeleton.Members.Where(member => member.Member.Kind == MemberKind.Column)];
        var laws = new MasonryLaws(analysed.Building, analysed.Basis.Code, loads, new DesignedSteel(bars)).Of(frame);
        Walls =
        [
            .. frame.Piers.Select(pier => new WallPart(pier.Pier.Id, pier.Member, BendingPlane.AboutZ))
                .Concat(frame.Couplings.Select(beam => new WallPart(beam.Id, beam.Member, BendingPlane.AboutY)))
                .Where(part => laws.Bending.ContainsKey((part.Member, part.Plane))),
        ];
        foreach (var member in Members) member.AddLaws(laws, capacities);
        Loaded = new LoadedFrame(frame.Model, laws, StaticLoads.Weights(frame, loads, gravity));
        AtRest = Faces(Loaded.State);
    }

    public AnalysedBuilding Analysed { get; }

    public ElasticBuilding Elastic { get; }

    public FrameCapacities Capacities { get; }

    public IReadOnlyList<HingedMember> Members { get; }

    public IReadOnlyList<WallPart> Walls { get; }

    public LoadedFrame Loaded { get; }

    /// <summary>Under gravity alone, as <see cref="FrameSnapshot.Faces"/>.</summary>
    public IReadOnlyList<FaceState> AtRest { get; }

    /// <param name="forces">By storey, with a sum of 1 kN, so that the load factor is the base shear.</param>
    internal Pushover Push(PushoverCase push, IReadOnlyList<double> forces)
    {
        var (pattern, control) = (new FrameLoads(), new FrameLoads());
        foreach (var (level, storey, force) in Elastic.Levels.Zip(Analysed.Loads.Model.Storeys, forces))
        {
            var shift = push.Eccentricity * Elastic.Eccentricity * (push.IsAlongX() ? new Point(0, storey.SizeY) : new Point(storey.SizeX, 0));
            level.Push(pattern, force * push.Heading);
            level.Turn(pattern, shift.Cross(force * push.Heading));
        }

        Elastic.Levels[^1].Push(control, push.Heading);
        return Loaded.Push(pattern, control);
    }

    internal FrameSnapshot Read(Pushover push)
    {
        var (state, storeys) = (push.State, new StoreyState[Elastic.Levels.Count]);
        foreach (var column in _columns)
        {
            var (head, (drift, reach)) = (Moved(column.Pieces[^1].Last), storeys[column.Member.Storey]);
            var lean = head - Moved(column.Pieces[0].First);
            storeys[column.Member.Storey] = new(
                Math.Max(drift, Math.Max(Math.Abs(lean.X), Math.Abs(lean.Y)) / column.Member.Length),
                new(Math.Max(reach.X, Math.Abs(head.X)), Math.Max(reach.Y, Math.Abs(head.Y))));
        }

        return new(new(push.Displacement, push.LoadFactor), Faces(state), storeys, state.Imbalance);

        Point Moved(FrameNode node) => Motion(state, node) - Motion(Loaded.State, node);
    }

    private FaceState[] Faces(FrameState state)
    {
        var faces = new FaceState[2 * Members.Count];
        for (var i = 0; i < Members.Count; i++) (faces[2 * i], faces[(2 * i) + 1]) = Members[i].Read(state);
        return faces;
    }

    private static Point Motion(FrameState state, FrameNode node) => new(state.Motion(node.Index, Freedom.Ux), state.Motion(node.Index, Freedom.Uy));
}
