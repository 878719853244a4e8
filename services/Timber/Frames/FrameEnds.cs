using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Codes.Timber.Frames;
using ReconstructionSuite.Engine.Structure.Framing;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Timber.Frames;

/// <summary>Answers for both ends of a timber member. A pinned one has a dowelled plate, bolted to timber or welded to steel.</summary>
internal sealed class FrameEnds(FrameMember member, FindingsBuilder findings)
{
    private readonly FramedMember _framed = member.Framed;
    private readonly ModelMember _model = member.Framed.Member;
    private readonly AnalysedFrame _frame = member.Framed.Frame;

    private string Elsewhere => _framed.Setting("connectionsDesignedElsewhere");

    public static void Run(FrameMember member, FindingsBuilder findings)
    {
        var (ends, model) = (new FrameEnds(member, findings), member.Framed.Member);
        if (model.Kind == MemberKind.Column && ends.IsOnBase(model.Start) && !ColumnBase.IsLeft(member.Framed, findings)) ends.Base();
        if (member.Framed.LeavesConnections(findings)) return;

        findings.Assume(ends.Elsewhere, "framing.assume.connections");
        if (model.Kind == MemberKind.Column) ends.OfColumn();
        else ends.OfBeamOrBrace();
    }

    private bool IsOnBase(MemberEnd end) => end.Support == EndSupport.Foundation || _framed.IsSeat(end);

    /// <summary>The end grain bears on the base plate, so the dowels take only the shear and the uplift.</summary>
    private void Base()
    {
        var (section, setting) = (member.Section, _framed.Setting("baseDesignedElsewhere"));
        if (!_model.Start.Pinned)
        {
            findings.NotChecked(member.Id, "framing.not-checked.moment", setting);
            return;
        }

        if (!_framed.IsSeat(_model.Start))
        {
            ColumnBase.Design(_framed, new(section.Depth, section.Width, section.Depth / 2, section.Width / 2), DowelledPlate.Steel, findings);
        }

        var states = member.StatesAt(_model.Start).Select(state => state with { Forces = state.Forces with { N = Math.Min(0, state.Forces.N) } });
        Design(DowelledPlate.Candidates(section), [.. states], 1, setting);
    }

    /// <summary>One piece of timber runs on through the joints, unless its section changes.</summary>
    private void OfColumn()
    {
        if (!IsOnBase(_model.Start) && !_framed.ContinuesColumn) findings.NotChecked(member.Id, "framing.not-checked.splice", Elsewhere);
        if (_framed.HasForeignHead) _framed.ListForeignConnection(findings);
    }

    private void OfBeamOrBrace()
    {
        var pinned = _framed.Ends.Where(IsCovered).ToList();
        if (pinned.Count == 0) return;

        var states = pinned.SelectMany(member.StatesAt).ToList();
        var plate = Design(DowelledPlate.Candidates(member.Section, _model.Kind == MemberKind.Beam), states, pinned.Count, Elsewhere);
        if (plate is not null && _frame.SteelUnder(_model, pinned) is { } steel)
        {
            foreach (var mode in plate.WeldTo(steel).Modes) findings.Add(mode.Worst(member.Id, states));
        }

        // A brace on the foundations is welded to the column's base plate.
        foreach (var end in pinned.Where(end => !IsOnBase(end)))
        {
            var supports = _frame.Supports(_model, end).FindAll(support => _frame.MaterialOf(support) is TimberMaterial);
            if (supports.MinBy(support => FrameMember.SectionOf(_frame, support).Area) is { } slightest) OnFace(end, slightest);
        }
    }

    /// <summary>Lists an end that needs a connection which is not covered.</summary>
    private bool IsCovered(MemberEnd end)
    {
        var supports = _frame.Supports(_model, end);
        if (end.Support == EndSupport.Free)
        {
            var joinsTip = supports.Exists(other => other.Kind == MemberKind.Beam
                && (other.Start.Joint == end.Joint ? other.Start : other.End).Support == EndSupport.Free);
            if (joinsTip) findings.NotChecked(member.Id, "framing.not-checked.moment", Elsewhere);
        }
        else if ((end.Support == EndSupport.Wall && !_framed.IsSeat(end)) || supports.Count == 0
            || supports.Exists(support => _frame.MaterialOf(support) is ConcreteMaterial))
        {
            _framed.ListForeignConnection(findings);
        }
        else if (!end.Pinned)
        {
            findings.NotChecked(member.Id, "framing.not-checked.moment", Elsewhere);
        }
        else
        {
            return true;
        }

        return false;
    }

    private void OnFace(MemberEnd end, ModelMember support)
    {
        var (onBeam, isBrace) = (support.Kind == MemberKind.Beam, _model.Kind == MemberKind.Brace);
        if (onBeam && isBrace && Math.Abs(support.Heading.Cross(_model.Heading)) > Tolerances.Parallel)
        {
            findings.NotChecked(member.Id, "framing.not-checked.skew", Elsewhere);
            return;
        }

        // A brace meets the top or the underside of a beam. Everything else meets an upright face.
        var rise = Math.Abs(_model.End.Level - _model.Start.Level) / _model.Length;
        var (normal, along) = onBeam && isBrace ? (rise, Math.Sqrt(1 - rise * rise)) : (Math.Sqrt(1 - rise * rise), rise);
        var states = member.StatesAt(end).Select(state => state with { Forces = Resolved(state.Forces) });
        var element = member.Id + (end == _model.Start ? "/start" : "/end");
        Design(FacePlate.Candidates(FrameMember.SectionOf(_frame, support), onBeam && !isBrace), [.. states], 1, Elsewhere, element);

        StationForces Resolved(StationForces forces) => forces with
        {
            N = Math.CopySign(normal * Math.Abs(forces.N) + along * Math.Abs(forces.Vz), forces.N),
            Vz = along * Math.Abs(forces.N) + normal * Math.Abs(forces.Vz),
        };
    }

    private T? Design<T>(IEnumerable<T> candidates, List<MemberState> states, int count, string setting, string? element = null)
        where T : Connection
    {
        var chosen = Connection.Choose(candidates, states);
        if (chosen is null) findings.NotChecked(member.Id, "steel.not-checked.no-room", setting);
        else chosen.Report(element ?? member.Id, states, count, "framing.warn.connection", findings);
        return chosen;
    }
}
