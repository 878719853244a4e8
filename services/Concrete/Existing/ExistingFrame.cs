using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Existing.Frames;
using ReconstructionSuite.Engine.Structure.Pushovers.Frames;
using ReconstructionSuite.Services.Concrete.Frames;

namespace ReconstructionSuite.Services.Concrete.Existing;

/// <summary>Assesses the existing beams, columns and joints: under gravity always, and in the earthquake unless the frame is pushed.</summary>
internal static class ExistingFrame
{
    /// <summary>The highest coefficient of variation of the ratios ρ that reach 1, for a linear analysis to hold.</summary>
    private const double MostScatter = 0.5;

    /// <param name="existing">The existing beams and columns of concrete that are checked here.</param>
    public static void Run(AnalysedBuilding analysed, ConcreteBuilding building, List<ModelMember> existing)
    {
        var (capacities, frame, findings) = (new FrameCapacities(building.Typed, building.Model), new ConcreteFrame(building, existing), building.Findings);
        foreach (var member in existing.Where(member => !capacities.Covers(member)))
        {
            var type = building.Typed.MemberTypes[member.Type];
            findings.NotChecked(member.Id, "existing-rc.not-checked.bars", $"memberTypes.{type.MadeFrom ?? member.Type}.reinforcement."
                + BuiltMember.Missing(type.Reinforcement, member.Kind == MemberKind.Column));
        }

        var members = FrameDesign.SideBySide(existing.FindAll(capacities.Covers), member => new AssessedMember(frame, member, capacities.Of(member)));
        var actions = members.ToDictionary(member => member.Member.Id, member => member.Actions.Whole);
        List<JointLoads> joints =
        [
            .. capacities.Panels.Where(panel => actions.ContainsKey(panel.Below.Id))
                .Select(panel => new JointLoads(building, panel, member => actions.GetValueOrDefault(member.Id) ?? frame.Actions(member))),
        ];
        var weights = new SurveyedWeights(building.Typed);
        building.Add(FrameDesign.SideBySide(members, member => new MemberGravity(member, weights.FactorOf(member)).Trials().ToList())
            .SelectMany(trials => trials));
        if (members.Count(member => member.Built.Material.Survey?.PermanentLoadFactor is not null && weights.MayCarryNew(member.Member)) is > 0 and var loaded)
        {
            findings.Assume("materials.*.survey.permanentLoadFactor", "existing-rc.assume.new-weights", loaded);
        }

        JacketDetailing.Check(building, members);
        building.Add(Governing.Of(joints.Select(joint => joint.Gravity())));
        NoteNewColumns(frame, existing);
        MemberNotes.Write(building, members, capacities.Panels);

        var earthquake = LinearEarthquake.Of(analysed);
        if (building.Analysis.Method == AnalysisMethod.Pushover && building.Typed.IsOldFrame())
        {
            // The pushover has no infills, and so no short columns.
            var beside = members.Where(member => frame.InfillsBeside(member.Member).Any()).Select(member => new MemberEarthquake(member, earthquake));
            Shake(building, earthquake, [.. beside.Where(member => member.FreeLength is not null)], [], bending: false);
            return;
        }

        var shaken = FrameDesign.SideBySide(members, member => new MemberEarthquake(member, earthquake));
        var least = Shake(building, earthquake, shaken, joints, bending: true);
        foreach (var check in shaken.Select(member => member.Yield().ToCheck()))
        {
            if (analysed.Basis.Use.Class == UseClass.IV) findings.Add(check);
            else findings.AddWaived(check);
        }

        findings.Add(Scatter(shaken, Math.Min(1, least)));
        findings.Assume("analysis.q", "existing-rc.assume.linear", earthquake.Q, earthquake.Brittle, earthquake.Damage);
    }

    /// <returns>The least of their limits at SLV.</returns>
    private static double Shake(ConcreteBuilding building, LinearEarthquake earthquake, MemberEarthquake[] members, List<JointLoads> joints, bool bending)
    {
        if (members.Length == 0) return 1;

        foreach (var member in members.Where(member => member.FreeLength is not null))
        {
            building.Findings.Warn(member.Id, "rc.short-column", member.FreeLength!.Value);
        }

        building.Add(At(1));

        List<SeismicLimit> limits = [.. LimitSearch.Run(factor => At(factor).Select(trial => (trial with { Working = null }).ToCheck()), FamilyOf)];
        foreach (var limit in limits)
        {
            building.Findings.Add(limit);
            building.Findings.Add(earthquake.AtDamage(limit) with { Check = limit.Family == FailureFamily.Bending ? ExistingChecks.Yield.Id : limit.Check });
        }

        return limits.Min(limit => limit.Index);

        IEnumerable<Trial> At(double factor) =>
            FrameDesign.SideBySide(members, Trial[] (member) => bending ? [member.Bending(factor), member.Shear(factor)] : [member.Shear(factor)])
            .SelectMany(trials => trials).Concat(Governing.Of(joints.SelectMany(joint => joint.Seismic(factor * earthquake.Brittle))));
    }

    private static FailureFamily? FamilyOf(Check check) =>
        check.Id == ExistingChecks.SeismicBending.Id ? FailureFamily.Bending
        : check.Id == ExistingChecks.SeismicShear.Id ? FailureFamily.Shear
        : FailureFamily.Joint;

    /// <summary>Under the earthquake that the members are found to take. Up to it no brittle failure occurs, which is the method's other condition.</summary>
    private static Check Scatter(MemberEarthquake[] members, double factor)
    {
        var ratios = factor > 0 ? members.Select(member => member.ElasticRatio(factor)).Where(ratio => ratio >= 1).ToList() : [];
        if (ratios.Count == 0) return ExistingChecks.EvenYielding.AtMost(Balance.Building, 0, MostScatter);

        var mean = ratios.Average();
        var deviation = Math.Sqrt(ratios.Average(ratio => (ratio - mean) * (ratio - mean)));
        return ExistingChecks.EvenYielding.AtMost(Balance.Building, deviation / mean, MostScatter, new Working()
            .Given("ζ", factor, "", "existing-rc.symbol.share")
            .Given("n", ratios.Count, "", "existing-rc.symbol.yielding")
            .Given("ρm", mean, "", "existing-rc.symbol.mean-ratio")
            .Given("σρ", deviation, "", "existing-rc.symbol.deviation")
            .Step("CV", "{σρ} / {ρm}", deviation / mean, "", "existing-rc.symbol.variation"));
    }

    /// <summary>The design of a new column's joint knows the bars of new beams only.</summary>
    private static void NoteNewColumns(ConcreteFrame frame, List<ModelMember> existing)
    {
        var joints = from beam in existing
                     where beam.Kind == MemberKind.Beam
                     from end in new[] { beam.Start, beam.End }
                     where !end.Pinned && frame.ColumnUnder(end.Joint) is { } column
                         && frame.Building.Typed.MemberTypes[column.Type] is { Existing: false, DesignedElsewhere: false }
                     select (end.Joint, beam.Id);
        foreach (var (joint, beam) in joints.DistinctBy(pair => pair.Joint))
        {
            frame.Building.Findings.NotChecked(joint, "existing-rc.not-checked.new-column", beam);
        }
    }
}
