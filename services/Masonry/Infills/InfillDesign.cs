using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry.Infills;

/// <summary>The restraint of one masonry infill: a mesh in the plaster of both faces or bars in its bed joints, and its ties to the structure.</summary>
internal sealed class InfillDesign(ModelInfill infill, MasonryType type, InfillLoads loads, FindingsBuilder findings)
{
    /// <summary>kN.</summary>
    public const double DefaultTieStrength = 2;

    /// <summary>From a face to the bar behind it, and the length of a bar in each column, m.</summary>
    private const double BarAxis = 0.025, BarEnds = 0.15;

    private const double BarStrength = ConcreteProperties.B450C / ConcreteProperties.GammaS;

    private static readonly CheckRule Seismic = new("infill.seismic", CheckKind.Strength, "NTC 7.2.3, 7.3.6.2", "kN·m/m");
    private static readonly CheckRule Static = new("infill.static", CheckKind.Strength, "NTC 3.1.4.3, 3.3", "kN·m/m");
    private static readonly CheckRule Ties = new("infill.ties", CheckKind.Strength, "NTC 7.2.3, Circolare C7.3.6.2", "kN/m");
    private static readonly CheckRule JointSpacing = new("infill.joint-spacing", CheckKind.Rule, "Circolare C7.3.6.2", "m");

    /// <summary>Of glass and basalt meshes, kN/m.</summary>
    private static readonly double[] Meshes = [25, 40, 60, 80, 120];

    private static readonly double[] TieSpacings = [InfillResistance.WidestSpacing, 0.4, 0.3, 0.25, 0.2, 0.15];
    private static readonly IReadOnlyList<SpacedBars> Bars = Rebar.Spaced([5, 6, 8], [InfillResistance.WidestSpacing, 0.25]);

    private readonly InfillRestraint _given = type.Typed.Infill!.Restraint;

    public static bool HasBars(InfillRestraint restraint) => restraint.Kind == InfillRestraintKind.BedJoints || restraint.Bars is not null;

    public void Run(List<InfillSpan> spans)
    {
        // Bars in the bed joints can only span from column to column.
        var ways = spans.Where(span => !(HasBars(_given) && span.Upright)).Select(span => new Way(span, loads.On(span))).ToList();
        if (ways.Count == 0)
        {
            findings.NotChecked(infill.Id, spans.Count == 0 ? "infill.not-checked.free" : "infill.not-checked.no-columns");
            return;
        }

        var trials = Restraints()
            .SelectMany(restraint => ways.Select(way => (Restraint: restraint, Way: way, Used: Used(way, restraint))).OrderBy(trial => trial.Used));
        var (chosen, spanning, _) = trials.FirstOrDefault(trial => CheckRule.Passes(trial.Used)) is { Way: not null } passing ? passing
            : trials.MinBy(trial => trial.Used);

        var (pushed, strength) = (spanning.Actions.MaxBy(action => action.Reaction)!, _given.TieStrength ?? DefaultTieStrength);
        var spacing = TieSpacings.FirstOrDefault(candidate => strength / candidate >= pushed.Reaction, TieSpacings[^1]);
        List<Check> checks =
        [
            .. spanning.Actions.Select(action => Bending(spanning.Span, action, chosen)),
            Ties.Apply(infill.Id, pushed.Combination, pushed.Reaction, strength / spacing, new Working()
                .Given("R", pushed.Reaction, "kN/m", "infill.symbol.reaction")
                .Given("Fd", strength, "kN", "infill.symbol.tie")
                .Given("s", spacing, "m", "infill.symbol.tie-spacing")
                .Step("RRd", "{Fd} / {s}", strength / spacing, "kN/m", "infill.symbol.tie-resistance")),
        ];
        if (chosen.Bars is { } bars) checks.Add(JointSpacing.AtMost(infill.Id, bars.Spacing, InfillResistance.WidestSpacing));
        checks.ForEach(findings.Add);
        if (checks.Exists(check => !check.Passed)) findings.Warn(infill.Id, "infill.warn.no-design", infill.Type);
        Count(chosen, spacing, strength);
    }

    /// <summary>The lightest first.</summary>
    private IEnumerable<Restraint> Restraints() => HasBars(_given)
        ? (_given.Bars is { } given ? [given] : Bars)
            .Select(bars => new Restraint(Units.BarForce(Rebar.AreaPerMetre(bars), BarStrength), type.Thickness - BarAxis, 0, bars))
        : (_given.MeshStrength is { } mesh ? [mesh] : Meshes)
            .Select(strength => new Restraint(strength / InfillResistance.MeshFactor, type.Thickness, strength, null));

    private double Strength(InfillSpan span, InfillAction action) =>
        type.Strengths(action.Situation) is var masonry && span.Upright ? masonry.DesignCompression : masonry.HorizontalCompression / masonry.Factor;

    private double Used(Way way, Restraint restraint) =>
        way.Actions.Max(action => CheckRule.Utilisation(action.Moment, InfillResistance.Bending(restraint.Pull, restraint.Depth, Strength(way.Span, action))));

    private Check Bending(InfillSpan span, InfillAction action, Restraint restraint)
    {
        var (working, resistance) = (action.Explain(), InfillResistance.Bending(restraint.Pull, restraint.Depth, Strength(span, action)));
        if (restraint.Bars is { } bars)
        {
            working.Given("As", Rebar.AreaPerMetre(bars), "mm²/m", "infill.symbol.steel")
                .Step("n", "{As} · 450 / 1.15 / 1000", restraint.Pull, "kN/m", "infill.symbol.pull");
        }
        else working.Given("nk", restraint.Mesh, "kN/m", "infill.symbol.mesh").Step("n", "{nk} / 3", restraint.Pull, "kN/m", "infill.symbol.pull");

        working.Given("d", restraint.Depth, "m", "infill.symbol.depth")
            .Given("fd", Strength(span, action), "MPa", "infill.symbol.strength")
            .Step("MRd", "0.9 · {d} · min({n}, 0.85 · 1000 · {fd} · {d} / 5)", resistance, "kN·m/m", "masonry.symbol.mrd");
        return (action.Situation == DesignSituation.Seismic ? Seismic : Static).Apply(infill.Id, action.Combination, action.Moment, resistance, working);
    }

    private void Count(Restraint restraint, double tieSpacing, double tieStrength)
    {
        var area = Math.Max(0, infill.Length * infill.Height - infill.Openings.Sum(opening => opening.Width * opening.Height));
        if (restraint.Bars is { } bars)
        {
            findings.Add(new BarSet(infill.Id, ReinforcedPart.Infill, "infill.bars.bed-joints", bars.Diameter, 2 * area / infill.Length / bars.Spacing,
                infill.Length + 2 * BarEnds)
            {
                Spacing = bars.Spacing,
                Designed = _given.Bars is null,
            });
            return;
        }

        findings.Add(new Supply(infill.Id, SupplyKind.InfillMesh, Messages.Get("infill.supply.mesh", restraint.Mesh, tieStrength, tieSpacing))
        {
            Count = 2,
            Length = infill.Length,
            Width = area / infill.Length,
        });
    }

    private sealed record Way(InfillSpan Span, InfillAction[] Actions);

    /// <param name="Pull">The design strength on one face, kN/m.</param>
    /// <param name="Mesh">The characteristic strength of a mesh, kN/m.</param>
    private sealed record Restraint(double Pull, double Depth, double Mesh, SpacedBars? Bars);
}
