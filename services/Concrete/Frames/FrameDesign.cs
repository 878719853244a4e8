using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Concrete.Frames.Columns;
using ReconstructionSuite.Services.Concrete.Frames.Spans;

namespace ReconstructionSuite.Services.Concrete.Frames;

/// <summary>Designs and checks the concrete beams, columns and joints. The beams come first, since their bars set what the rest must resist.</summary>
internal static class FrameDesign
{
    /// <summary>Stands for the combination where the demand comes from the resistance of the hinges, and not from the analysis.</summary>
    public const string Hinges = "SLV gerarchia delle resistenze";

    public const string Earthquake = "SLV";

    /// <param name="members">The new beams and columns; at least one.</param>
    public static void Run(ConcreteBuilding building, List<ModelMember> members)
    {
        var frame = new ConcreteFrame(building, members);
        var columns = members.FindAll(member => member.Kind == MemberKind.Column);
        var axialRatios = SideBySide(columns, column => KeyValuePair.Create(column.Start.Joint, LeastAxialRatio(frame, column)))
            .DistinctBy(pair => pair.Key).ToDictionary();
        var beams = members.Where(member => member.Kind == MemberKind.Beam).GroupBy(member => member.Beam).ToList();
        var spans = SideBySide(beams, beam => BeamDesign.Run(frame, beam, axialRatios)).SelectMany(beam => beam).ToList();

        var cages = columns.Select(column => column.Type).Distinct().ToDictionary(name => name, name => ColumnCage.Catalogue(frame.Types[name], frame.Design));
        var stacks = new StackDesign(frame, cages, spans.SelectMany(span => span.Ends).ToLookup(end => end.Joint));
        var lowest = columns.FindAll(column => frame.ColumnUnder(column.Start.Joint) is not { } under || !frame.IsDesigned(under));
        var designed = SideBySide(lowest, stacks.Run).SelectMany(stack => stack).Concat(spans.Select(span => span.Findings))
            .ToDictionary(findings => findings.Member.Id);

        List<MemberFindings> inOrder = [.. members.Select(member => designed[member.Id])];
        foreach (var findings in inOrder) findings.CopyTo(building.Findings);
        WarnOfFailures(building.Findings, inOrder);
        StateChoices(frame);
    }

    /// <summary>A concrete member that is not checked here is listed on the way.</summary>
    public static bool IsOurs(ConcreteBuilding building, ModelMember member)
    {
        var type = building.Typed.MemberTypes[member.Type];
        if (building.Typed.Materials[type.Material] is not ConcreteMaterial) return false;

        if (type.DesignedElsewhere) building.Findings.DesignedElsewhere(member.Id, "concrete.elsewhere");
        else if (member.Kind == MemberKind.Brace) building.Findings.NotChecked(member.Id, "rc.not-checked.brace");
        return !type.DesignedElsewhere && member.Kind != MemberKind.Brace;
    }

    public static TResult[] SideBySide<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> design)
    {
        var results = new TResult[items.Count];
        Parallel.For(0, items.Count, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, i => results[i] = design(items[i]));
        return results;
    }

    private static double LeastAxialRatio(ConcreteFrame frame, ModelMember column)
    {
        if (!frame.Design.IsDissipative) return 0;

        var type = frame.Types[column.Type];
        return CapacityDesign.AxialRatio(type.Concrete, type.Area, frame.Actions(column).Seismic().Min(diagram => diagram.Forces[0].N));
    }

    /// <summary>One warning for each type and check, with the worst case.</summary>
    private static void WarnOfFailures(FindingsBuilder findings, List<MemberFindings> members)
    {
        var failures = from member in members
                       from check in member.Checks
                       where !check.Passed
                       group check by (member.Member.Type, member.Member.Kind, check.Id);
        foreach (var alike in failures)
        {
            var (worst, (type, kind, id)) = (alike.MaxBy(check => check.Utilisation)!, alike.Key);
            var advice = id == FrameChecks.Bond.Id ? "rc.advice.bond"
                : id == FrameChecks.BeamWidth.Id ? "rc.advice.width"
                : id == FrameChecks.Deflection.Id ? "rc.advice.deflection"
                : kind == MemberKind.Beam ? "rc.advice.beam"
                : worst.Combination == Hinges ? "rc.advice.hinges"
                : "rc.advice.column";
            findings.Warn(worst.Element, "rc.no-design", type, Messages.Text(id), alike.Count(), Messages.Text(advice));
        }
    }

    private static void StateChoices(ConcreteFrame frame)
    {
        var findings = frame.Building.Findings;
        foreach (var (name, type) in frame.Types)
        {
            var least = Durability.LeastCover(type.Environment, type.Concrete.Fck, frame.Building.NominalLife);
            findings.Add(FrameChecks.Cover.AtLeast($"memberTypes/{name}", type.Mix.Cover, least));
            if (type.Given.Environment is null) findings.Assume("memberTypes.*.reinforcement.environment", "rc.assume.environment");
        }

        findings.Assume("memberTypes.*.reinforcement", "rc.assume.bars");
        findings.Assume(null, "rc.assume.beams", SpanDeflection.Creep);
        if (frame.Design.IsDissipative) findings.Assume("analysis.ductility", "rc.assume.dissipative", frame.Design.Class.ToString());
        else findings.Assume(null, "concrete.assume.elastic");
    }
}
