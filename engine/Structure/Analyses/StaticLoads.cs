using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.LoadPaths;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Analyses;

/// <summary>Puts a load case on the frame.</summary>
internal static class StaticLoads
{
    public static FrameLoads Of(WallFrame frame, IReadOnlyList<Level> levels, LoadsResult loads, int loadCase)
    {
        var applied = new FrameLoads();
        if (loads.Cases[loadCase].Kind is var kind and (LoadKind.WindX or LoadKind.WindY))
        {
            foreach (var (level, wind) in levels.Zip(loads.Wind)) Blow(level, kind == LoadKind.WindX ? new(wind.AlongX, 0) : new(0, wind.AlongY), wind.At);
        }
        else
        {
            foreach (var pier in frame.Piers) AddWeight(applied, pier, loads.PierLoads[pier.Pier.Id][loadCase]);
            foreach (var member in frame.Skeleton.Members) member.Apply(applied, loads.MemberLoads[member.Member.Id], loadCase);
            if (loads.Cases[loadCase].Push is { } push) Blow(levels[0], new(push.AlongX, push.AlongY), push.At);
        }

        return applied;

        void Blow(Level level, Point force, Point at)
        {
            level.Push(applied, force);
            level.Turn(applied, (at - level.Centre).Cross(force));
        }
    }

    public static FrameLoads Of(WallFrame frame, LoadsResult loads, LoadPattern pattern)
    {
        var applied = new FrameLoads();
        foreach (var pier in frame.Piers) AddWeight(applied, pier, loads.PierLoads[pier.Pier.Id][pattern.Case]);
        foreach (var member in frame.Skeleton.Members.Where(member => SpanPatterns.IsLoaded(pattern, member.Member)))
        {
            member.Apply(applied, loads.MemberLoads[member.Member.Id], pattern.Case);
        }

        return applied;
    }

    /// <summary>The vertical loads of a combination.</summary>
    public static FrameLoads Weights(WallFrame frame, LoadsResult loads, LoadCombination combination)
    {
        var applied = new FrameLoads();
        foreach (var pier in frame.Piers) AddWeight(applied, pier, Combined(loads, pier, combination));
        foreach (var member in frame.Skeleton.Members)
        {
            var combined = loads.MemberLoads[member.Member.Id].Select(load => load with { Forces = Sum(load.Forces), Torques = Sum(load.Torques) });
            member.Apply(applied, [.. combined], 0);
        }

        return applied;

        double[] Sum(IReadOnlyList<double> byCase) => byCase.Count == 0 ? [] : [DesignActions.Combine(byCase, combination, value => value)];
    }

    /// <summary>With only the quantities that load the frame.</summary>
    public static PierLoad Combined(LoadsResult loads, FramePier pier, LoadCombination combination)
    {
        var byCase = loads.PierLoads[pier.Pier.Id];
        return new PierLoad
        {
            SelfWeight = DesignActions.Combine(byCase, combination, load => load.SelfWeight),
            UnderSills = DesignActions.Combine(byCase, combination, load => load.UnderSills),
            Applied = DesignActions.Combine(byCase, combination, load => load.Applied),
            AppliedMoment = DesignActions.Combine(byCase, combination, load => load.AppliedMoment),
        };
    }

    /// <summary>The weight that reaches the node at a pier's foot without passing through its deformable part.</summary>
    public static double OnFoot(FramePier member, PierLoad load) => load.UnderSills + load.SelfWeight / member.Height * member.Pier.RigidFoot;

    private static void AddWeight(FrameLoads applied, FramePier member, PierLoad load)
    {
        var (pier, axis) = (member.Pier, member.Wall.Axis);
        var perMetre = load.SelfWeight / member.Height;
        if (perMetre != 0) applied.AddUniform(member.Member, new Vector3D(0, 0, -perMetre));
        Add(member.Top, load.Applied + perMetre * (member.Height - pier.RigidFoot - pier.EffectiveHeight), load.AppliedMoment);
        Add(member.Foot, OnFoot(member, load), 0);

        void Add(FrameNode node, double weight, double inPlaneMoment)
        {
            var moment = weight * (axis.At(pier.Centre) - node.At).Left + inPlaneMoment * axis.Direction.Left;
            applied.AddNodal(node.Index, new SixVector(new Vector3D(0, 0, -weight), FrameNode.Horizontal(moment)));
        }
    }
}
