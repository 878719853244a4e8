using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Concrete.Frames.Columns;

/// <summary>The longitudinal bars of a column: the lightest cage that carries its own forces, until a joint asks for a heavier one.</summary>
internal sealed class ColumnBars
{
    /// <summary>A cage whose bound is above this is not worth solving exactly.</summary>
    private const double Hopeless = 1.1;

    private readonly ConcreteFrame _frame;
    private readonly IReadOnlyList<ColumnCage> _cages;
    private int _choice = -1;

    public ColumnBars(ConcreteFrame frame, ModelMember member, IReadOnlyList<ColumnCage> cages)
    {
        (_frame, _cages, Member, Demands, Findings) = (frame, cages, member, new(frame, member), new(member));
        if (!Strengthen()) _choice = cages.Count - 1;
    }

    public ModelMember Member { get; }

    public ColumnDemands Demands { get; }

    public MemberFindings Findings { get; }

    public ColumnCage Cage => _cages[_choice];

    public FrameType Type => _cages[0].Type;

    /// <summary>Moves to the next cage that passes, if there is one.</summary>
    public bool Strengthen()
    {
        for (var next = _choice + 1; next < _cages.Count; next++)
        {
            var cage = _cages[next];
            if (!SectionTrials.Pass(Detailing(cage)) || Demands.Bending.Exists(action => cage.UtilisationBound(action) > Hopeless)) continue;
            if (!SectionTrials.Pass(Service(cage).Prepend(Bending(cage)))) continue;

            _choice = next;
            return true;
        }

        return false;
    }

    public double AxialRatio(double axialForce) => CapacityDesign.AxialRatio(Type.Concrete, Type.Area, axialForce);

    /// <summary>MRd against a sway along a direction in plan, at the worst axial force of the earthquake at one end.</summary>
    public double LeastResistance(ForceEnvelope end, Point direction) => Math.Min(Resistance(end.LeastN, direction), Resistance(end.MostN, direction));

    /// <summary>The same at the best axial force, which may lie between the extremes.</summary>
    public double MostResistance(ForceEnvelope end, Point direction)
    {
        var squash = Units.MPaToKPa(Type.Concrete.Fcd) * Type.Area;
        return ((double[])[0.3, 0.35, 0.4, 0.45, 0.5]).Select(ratio => Math.Clamp(ratio * squash, end.LeastN, end.MostN)).Distinct()
            .Max(axialForce => Resistance(axialForce, direction));
    }

    public IEnumerable<Trial> Trials() => [Bending(Cage), Demands.Stability(), .. Service(Cage), .. Detailing(Cage), .. Seismic()];

    /// <summary>One lap in each storey, clear of the dissipative zones. The lowest bars start in the footing and the highest are bent into the beams.</summary>
    public void Schedule()
    {
        var (bars, inTension) = (Cage.Bars, _frame.Design.IsDissipative && Demands.Seismic.LeastN < 0);
        var ends = (_frame.ColumnUnder(Member.Start.Joint) is null ? 1 : 0) + (_frame.ColumnOver(Member.End.Joint) is null ? 1 : 0);
        var added = (inTension ? 1.5 : 1) * (Type.Concrete.LapLength(bars.Diameter) + ends * Type.Concrete.AnchorageLength(bars.Diameter));
        Findings.Add("rc.bars.column", bars.Diameter, bars.Count, Member.Length + added, Type.Given.Bars is null);
    }

    private double Resistance(double axialForce, Point direction) =>
        Cage.Solver(SectionLimit.Ultimate).Resistance(axialForce, Math.Abs(Member.Heading.Dot(direction)), Math.Abs(Member.Heading.Cross(direction)));

    /// <summary>Solves the sets exactly in the order of their bounds, until no other can be worse.</summary>
    private Trial Bending(ColumnCage cage)
    {
        var bounds = Demands.Bending.ConvertAll(action => Math.Min(cage.UtilisationBound(action), Check.NoCapacity));
        Trial? worst = null;
        while (bounds.Max() is var highest && highest > (worst?.Utilisation ?? -1))
        {
            var index = bounds.IndexOf(highest);
            bounds[index] = -1;
            var trial = Exactly(cage, Demands.Bending[index]);
            worst = worst is null || trial.Utilisation > worst.Utilisation ? trial : worst;
        }

        return worst!;
    }

    private Trial Exactly(ColumnCage cage, SectionAction action)
    {
        var state = cage.Solver(action.Limit).Along(action.N, action.My, action.Mz) ?? default;
        var (moment, resistance) = (double.Hypot(action.My, action.Mz), double.Hypot(state.MomentX, state.MomentY));
        return new(FrameChecks.ColumnBending, Member.Id, action.Combination, moment, resistance, () => SectionTrials.Bars(new(), cage.Bars, "rc.symbol.bars")
            .Given("N", action.N, "kN", "rc.symbol.column-axial")
            .Given("My", action.My, "kN·m", "rc.symbol.design-moment-y")
            .Given("Mz", action.Mz, "kN·m", "rc.symbol.design-moment-z")
            .Given("x", state.NeutralAxis, "m", action.Limit == SectionLimit.FirstYield ? "concrete.symbol.axis-at-yield" : "concrete.symbol.axis")
            .Given("MRy", Math.Abs(state.MomentX), "kN·m", "rc.symbol.resisting-y")
            .Given("MRz", Math.Abs(state.MomentY), "kN·m", "rc.symbol.resisting-z")
            .Step("MRd", "√({MRy}^2 + {MRz}^2)", resistance, "kN·m", "concrete.symbol.moment-resistance"));
    }

    /// <summary>At each end, the largest moments meet both extremes of the axial force.</summary>
    private IEnumerable<Trial> Service(ColumnCage cage) =>
        from state in Enum.GetValues<ServiceState>()
        from forces in Demands.Service[(int)state]
        let moment = forces.Sagging.Or(forces.Hogging)
        from axialForce in forces.AxialForces
        from trial in new SectionTrials(Member.Id, Type).Service(
            state, cage.Shape, new(1000 * Type.BarCover, cage.Bars.Diameter, 1000 * cage.WidestGap),
            new(moment.Or(forces.Mz).Combination, axialForce, moment.Value, forces.Mz.Value))
        select trial;

    private IEnumerable<Trial> Detailing(ColumnCage cage)
    {
        var heaviest = Math.Max(Demands.Static.MostN, Demands.Seismic.MostN);
        yield return Trial.AtLeast(FrameChecks.ColumnSteel, Member.Id, cage.Steel, ColumnRules.LeastSteel(_frame.Design, Type.Concrete, Type.Area, heaviest));
        yield return Trial.AtMost(FrameChecks.ColumnSteel, Member.Id, cage.Steel, ColumnRules.MostRatio * Type.Area * 1e6);
        yield return Trial.AtMost(FrameChecks.BarGap, Member.Id, cage.WidestGap, ColumnRules.WidestGap(_frame.Design));
        if (Type.Given.Bars is null) yield break;

        yield return Trial.AtLeast(FrameChecks.ColumnBar, Member.Id, cage.Bars.Diameter, ColumnRules.LeastBar);
        yield return Trial.AtLeast(FrameChecks.BarRoom, Member.Id, cage.NarrowestGap, cage.GapNeeded);
    }

    private IEnumerable<Trial> Seismic()
    {
        if (!_frame.Design.IsDissipative) yield break;

        var ratio = Math.Max(0, AxialRatio(Demands.Seismic.MostN));
        yield return new(FrameChecks.ColumnAxial, Member.Id, FrameDesign.Earthquake, ratio, _frame.Design.AxialLimit, () => new Working()
            .Given("N", Demands.Seismic.MostN, "kN", "concrete.symbol.axial")
            .Given("Ac", Type.Area, "m²", "rc.symbol.gross-area")
            .Given("fcd", Type.Concrete.Fcd, "MPa", "concrete.symbol.fcd")
            .Step("νd", "max(0, {N} / (1000 · {Ac} · {fcd}))", ratio, "", "rc.symbol.axial-ratio"));
        yield return Trial.AtLeast(FrameChecks.ColumnSide, Member.Id, Math.Min(Type.Width, Type.Depth), ColumnRules.LeastDissipativeSide);
    }
}
