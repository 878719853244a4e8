using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;

namespace ReconstructionSuite.Services.Concrete.Frames.Columns;

/// <summary>The hoops of a column whose bars are settled: for shear and torsion, for the shear of its hinges, and for confinement.</summary>
internal sealed class ColumnHoops
{
    /// <summary>A free length under this many depths needs diagonal bars. NTC 7.4.6.2.2.</summary>
    private const double Squat = 1.5;

    private readonly ConcreteFrame _frame;
    private readonly ColumnBars _column;
    private readonly List<ShearCase> _shears = [];
    private readonly bool _isBase;

    /// <param name="below">The joint at its foot, if a column of this frame is under it.</param>
    public ColumnHoops(ConcreteFrame frame, ColumnBars column, ColumnJoint? below, ColumnJoint above)
    {
        (_frame, _column, _isBase) = (frame, column, below is null && !column.Member.Start.Pinned);
        var (height, isShort) = (ColumnAxes.ClearHeight(column.Member), false);
        foreach (var sway in ColumnAxes.Both)
        {
            var free = ShortColumns.FreeLength(frame, column.Member, sway);
            isShort |= free is not null;
            AddShears(sway, free, below, above);
        }

        var end = isShort ? height : ColumnRules.CriticalLength(Math.Max(Type.Width, Type.Depth), height);
        var (endLength, trials) = (Math.Min(end, height / 2), new List<Trial>());
        Foot = Place("rc.bars.hoops-foot", Type.EndStirrups, endLength, Design.IsDissipative, _isBase);
        if (height > 2 * end) Place("rc.bars.hoops-middle", Type.Given.Stirrups, height - 2 * end, critical: false, atBase: false);
        Head = Place("rc.bars.hoops-head", Type.EndStirrups, endLength, Design.IsDissipative, _isBase && height <= 2 * end);
        Trials = trials;

        SpacedBars Place(string role, SpacedBars? given, double length, bool critical, bool atBase)
        {
            var hoops = Trial.Choose(given, FrameType.Stirrups, candidate => Of(candidate, critical, atBase));
            column.Findings.Add(role, hoops, length, Cage.CutLength(hoops), given is null);
            trials.AddRange(Of(hoops, critical, atBase));
            return hoops;
        }
    }

    public SpacedBars Foot { get; }

    public SpacedBars Head { get; }

    public IReadOnlyList<Trial> Trials { get; }

    private FrameType Type => _column.Type;

    private ColumnCage Cage => _column.Cage;

    private CapacityDesign Design => _frame.Design;

    private string Id => _column.Member.Id;

    /// <param name="free">The length that infills leave free, if they shorten the column.</param>
    private void AddShears(Sway sway, double? free, ColumnJoint? below, ColumnJoint above)
    {
        var (demands, member, side) = (_column.Demands, _column.Member, ColumnAxes.Side(Type, sway));
        var (shaken, length) = (Shear(demands.Seismic), free ?? above.ClearHeight(sway));
        _shears.Add(new(Web(demands.Static), Shear(demands.Static), demands.Static.Torque));
        if (free is not null) _column.Findings.Note(notes => notes.Warn(member.Id, "rc.short-column", length));
        if (free is not null && !Design.IsDissipative)
        {
            // The analysis has no infills, and the same end moments now act over a shorter length.
            var raised = shaken.Value * member.ClearLength / length;
            _shears.Add(new(Web(demands.Seismic), shaken with { Value = raised }, demands.Seismic.Torque, () => new Working()
                .Given("V", shaken.Value, "kN", "rc.symbol.analysed-shear")
                .Given("l", member.ClearLength, "m", "concrete.symbol.clear-height")
                .Given("lp", length, "m", "rc.symbol.free-length")
                .Step("VEd", "{V} · {l} / {lp}", raised, "kN", "concrete.symbol.shear")));
        }

        _shears.Add(new(Web(demands.Seismic), shaken, demands.Seismic.Torque));
        if (!Design.IsDissipative) return;

        if (free < Squat * side) _column.Findings.Note(notes => notes.NotChecked(member.Id, "rc.not-checked.squat-column", length));

        // A hinge at the edge of an infill is not limited by any beam.
        var direction = ColumnAxes.Direction(member, sway);
        var (head, foot) = (_column.MostResistance(demands.SeismicHead, direction), _column.MostResistance(demands.SeismicFoot, direction));
        if (free is null) (head, foot) = (above.Limit(head, direction), member.Start.Pinned ? 0 : below?.Limit(foot, direction) ?? foot);

        var shear = Design.ColumnShear(head, foot, length);
        _shears.Add(new(Web(demands.Seismic), new(shear, FrameDesign.Hinges), demands.Seismic.Torque, () => new Working()
            .Given("Ms,d", head, "kN·m", "rc.symbol.head-moment")
            .Given("Mi,d", foot, "kN·m", "rc.symbol.foot-moment")
            .Given("lp", length, "m", "rc.symbol.free-length")
            .Given("γRd", Design.ColumnShearFactor, "", "rc.symbol.overstrength")
            .Step("VEd", "{γRd} · ({Ms,d} + {Mi,d}) / {lp}", shear, "kN", "concrete.symbol.shear")));

        Peak Shear(ForceEnvelope forces) => sway == Sway.AlongDepth ? forces.Vz : forces.Vy;

        ShearWeb Web(ForceEnvelope forces) => new(
            Type.Concrete, ColumnAxes.Across(Type, sway), 0.9 * (side - Cage.AxisDistance), Cage.Legs(sway), Cage.Tube,
            forces.AxialForces.Select(axialForce => Units.KPaToMPa(axialForce / Type.Area))
                .MinBy(stress => SectionShear.CompressionFactor(Type.Concrete, stress)),
            demands.FlattestStrut);
    }

    private IEnumerable<Trial> Of(SpacedBars hoops, bool critical, bool atBase)
    {
        var (bar, side) = (Cage.Bars.Diameter, Math.Min(Type.Width, Type.Depth));
        yield return Trial.AtMost(FrameChecks.HoopSpacing, Id, hoops.Spacing, ColumnRules.HoopSpacing(Design, critical, side, bar));
        yield return Trial.AtLeast(FrameChecks.HoopSize, Id, hoops.Diameter, ColumnRules.LeastHoop(Design, critical, bar));
        foreach (var trial in Design.IsDissipative ? Confinement(hoops, critical, atBase) : []) yield return trial;
        foreach (var (web, shear, torque, origin) in _shears)
        {
            foreach (var trial in new SectionTrials(Id, Type).Shear(FrameChecks.ColumnShear, web, hoops, shear, torque, origin)) yield return trial;
        }
    }

    private IEnumerable<Trial> Confinement(SpacedBars hoops, bool critical, bool atBase)
    {
        var (core, concrete) = (Cage.Core(hoops), Type.Concrete);
        foreach (var sway in Design.Is2018 ? [] : ColumnAxes.Both)
        {
            var least = ColumnRules.LeastHoops2008(Design, critical, concrete, sway == Sway.AlongDepth ? core.Width : core.Depth);
            yield return Trial.AtLeast(FrameChecks.HoopArea, Id, Cage.Legs(sway) * Rebar.AreaPerMetre(hoops), least);
        }

        if (!Design.Is2018 || !critical) yield break;

        var provided = core.MechanicalRatio(concrete);
        yield return Trial.AtLeast(FrameChecks.Confinement, Id, provided, ConfinedCore.LeastMechanicalRatio, () => new Working()
            .Given("Ast/s", Rebar.AreaPerMetre(hoops), "mm²/m", "rc.symbol.one-leg")
            .Given("Σl", core.HoopLength, "m", "rc.symbol.hoop-length")
            .Given("b0·h0", core.Width * core.Depth, "m²", "rc.symbol.core-area")
            .Given("fyd/fcd", concrete.Fyd / concrete.Fcd, "", "rc.symbol.strength-ratio")
            .Step("ωwd", "{Ast/s} / 1000000 · {Σl} / {b0·h0} · {fyd/fcd}", provided, "", "rc.symbol.mechanical-ratio"));
        if (!atBase) yield break;

        var (analysis, side) = (_frame.Building.Analysis, Math.Min(Type.Width, Type.Depth));
        var ductility = ConfinedCore.CurvatureDuctility(analysis.Behaviour.Q0, Math.Min(analysis.PeriodX, analysis.PeriodY), _frame.Building.CornerPeriod);
        var ratio = _column.AxialRatio(_column.Demands.SeismicFoot.MostN);
        var required = Math.Max(0, core.RequiredProduct(concrete, ductility, ratio, side));
        yield return new(FrameChecks.ColumnDuctility, Id, FrameDesign.Earthquake, required, core.Efficiency * provided, () => new Working()
            .Given("μφ", ductility, "", "rc.symbol.curvature-ductility")
            .Given("νd", ratio, "", "rc.symbol.axial-ratio")
            .Given("εsy,d", Type.Laws.YieldStrain, "", "rc.symbol.yield-strain")
            .Given("bc/b0", side / Math.Min(core.Width, core.Depth), "", "rc.symbol.gross-over-core")
            .Step("(α·ωwd)min", "max(0, 30 · {μφ} · {νd} · {εsy,d} · {bc/b0} - 0.035)", required, "", "rc.symbol.confinement-needed")
            .Given("α", core.Efficiency, "", "rc.symbol.efficiency")
            .Given("ωwd", provided, "", "rc.symbol.mechanical-ratio"));
    }

    private sealed record ShearCase(ShearWeb Web, Peak Shear, double Torque, Func<Working>? Origin = null);
}
