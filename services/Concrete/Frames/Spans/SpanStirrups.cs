using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;

namespace ReconstructionSuite.Services.Concrete.Frames.Spans;

/// <summary>The stirrups of one zone of a span: for the shear and the torque of the analysis, and for the shear of the span's two hinges.</summary>
internal sealed class SpanStirrups
{
    private static readonly IReadOnlyList<CountedBars> DiagonalBars = Rebar.Counted([14, 16, 20, 24], [2, 4, 6]);

    private readonly BeamSpan _span;
    private readonly Zone _zone;
    private readonly BeamSection _section;
    private readonly EndMoments _start, _end;
    private readonly ForceEnvelope _static, _seismic;

    /// <summary>The extremes in the zone of the shear of the seismic gravity loads on a simple span.</summary>
    private readonly double _leastGravity = double.PositiveInfinity, _mostGravity = double.NegativeInfinity;

    /// <param name="start">The resistance of that end; none where it is free to turn.</param>
    public SpanStirrups(BeamSpan span, Zone zone, BeamSection section, EndMoments start, EndMoments end)
    {
        var (from, to) = span.StirrupsOf(zone);
        (_span, _zone, _section, _start, _end) = (span, zone, section, start, end);
        (_static, _seismic) = (span.Static.Over(from, to), span.Seismic.Over(from, to));

        var (forces, places) = (span.Actions.Gravity.Forces, span.Places);
        var ofEndMoments = (forces[^1].My - forces[0].My) / span.Length;
        for (var i = 1; i < places.Length; i++)
        {
            if (places[i] < from || places[i - 1] > to || places[i] == places[i - 1]) continue;

            foreach (var at in (ReadOnlySpan<double>)[Math.Max(from, places[i - 1]), Math.Min(to, places[i])])
            {
                var shear = double.Lerp(forces[i - 1].Vz, forces[i].Vz, (at - places[i - 1]) / (places[i] - places[i - 1])) - ofEndMoments;
                (_leastGravity, _mostGravity) = (Math.Min(_leastGravity, shear), Math.Max(_mostGravity, shear));
            }
        }
    }

    private FrameType Type => _span.Type;

    private CapacityDesign Design => _span.Frame.Design;

    private string Id => _span.Member.Id;

    private bool HasHinges => _span.IsDissipative && !_span.IsCantilever;

    private bool IsClassAHinge => Design.Class == Ductility.A && _span.IsCritical(_zone);

    private HingeShears Hinges => Design.BeamShears(_start, _end, _span.Length);

    /// <summary>Puts the bars in the findings, and gives their checks.</summary>
    public List<Trial> Place(MemberFindings findings)
    {
        var given = _zone == Zone.Middle ? Type.Given.Stirrups : Type.EndStirrups;
        var stirrups = Trial.Choose(given, FrameType.Stirrups, Trials);
        var (legs, inset) = (BeamBars.Legs(Type), 2 * Type.Mix.Cover + stirrups.Diameter / 1000);

        // Each two inner legs are a second stirrup, a third as wide.
        var length = legs * (Type.Depth - inset + BarLengths.Hooks(stirrups.Diameter) / 2) + (Type.Width - inset) * (2 + (legs - 2) / 3.0);
        var role = _zone switch { Zone.Start => "rc.bars.stirrups-start", Zone.Middle => "rc.bars.stirrups-middle", _ => "rc.bars.stirrups-end" };
        findings.Add(role, stirrups, _span.StirrupsOf(_zone).Length, length, given is null);
        if (_zone != Zone.Middle && _span.EndAt(_zone).Support == EndSupport.Beam)
        {
            var hangers = Math.Max(_static.Vz.Value, _seismic.Vz.Value) / Units.BarForce(legs * Units.BarArea(stirrups.Diameter), Type.Concrete.Fyd);
            findings.Add("rc.bars.hangers", stirrups.Diameter, (int)Math.Ceiling(hangers), length, true);
        }

        return [.. Trials(stirrups), .. Diagonals(findings)];
    }

    private IEnumerable<Trial> Trials(SpacedBars stirrups)
    {
        var (critical, legs) = (_span.IsCritical(_zone), BeamBars.Legs(Type));
        yield return Trial.AtMost(FrameChecks.StirrupSpacing, Id, stirrups.Spacing, BeamDetailing.StirrupSpacing(
            Design, critical, _section.EffectiveDepth, _section.ThinnestBar, stirrups.Diameter));
        yield return Trial.AtLeast(FrameChecks.StirrupArea, Id, legs * Rebar.AreaPerMetre(stirrups), BeamDetailing.LeastStirrups(Type.Width));
        if (critical && Type.EndStirrups is not null) yield return Trial.AtLeast(FrameChecks.StirrupSize, Id, stirrups.Diameter, BeamDetailing.LeastStirrup);

        var trials = new SectionTrials(Id, Type);
        foreach (var forces in new[] { _static, _seismic })
        {
            var stress = Math.Max(0, Units.KPaToMPa(forces.LeastN / Type.Area));
            var flattest = forces == _seismic && IsClassAHinge ? 1 : _span.FlattestStrut;
            var web = new ShearWeb(Type.Concrete, Type.Width, 0.9 * _section.EffectiveDepth, legs, _span.Tube, stress, flattest);
            foreach (var trial in trials.Shear(FrameChecks.BeamShear, web, stirrups, forces.Vz, forces.Torque)) yield return trial;
            foreach (var trial in forces == _seismic && HasHinges ? OfHinges(trials, web, stirrups) : []) yield return trial;
            if (forces.Vy.Value < 0.01) continue;

            var sideways = web with { Width = Type.Depth, LeverArm = 0.9 * (Type.Width - _section.AxisDistance(Face.Top)), Legs = 2 };
            foreach (var trial in trials.Shear(FrameChecks.SidewaysShear, sideways, stirrups, forces.Vy, forces.Torque)) yield return trial;
        }
    }

    private IEnumerable<Trial> OfHinges(SectionTrials trials, ShearWeb web, SpacedBars stirrups)
    {
        var (forward, backward) = (_mostGravity + Hinges.StartHogging, Hinges.EndHogging - _leastGravity);
        var (shear, gravity, hogging, sagging) = forward >= backward
            ? (forward, _mostGravity, _start.Hogging, _end.Sagging)
            : (backward, -_leastGravity, _end.Hogging, _start.Sagging);
        return trials.Shear(FrameChecks.BeamShear, web, stirrups, new(shear, FrameDesign.Hinges), _seismic.Torque, () => new Working()
            .Given("VG", gravity, "kN", "rc.symbol.gravity-shear")
            .Given("MRd-", hogging, "kN·m", "rc.symbol.hogging-resistance")
            .Given("MRd+", sagging, "kN·m", "rc.symbol.sagging-resistance")
            .Given("l", _span.Length, "m", "rc.symbol.clear-span")
            .Given("γRd", Design.BeamShearFactor, "", "rc.symbol.overstrength")
            .Step("VEd", "{VG} + {γRd} · ({MRd-} + {MRd+}) / {l}", shear, "kN", "concrete.symbol.shear"));
    }

    /// <summary>Where a class A hinge sees its shear reverse. The stirrups still take all of it.</summary>
    private IEnumerable<Trial> Diagonals(MemberFindings findings)
    {
        if (!HasHinges || !IsClassAHinge || _zone == Zone.Middle) return [];

        var gravity = _zone == Zone.Start ? _mostGravity : _leastGravity;
        var (one, other) = (gravity + Hinges.StartHogging, gravity - Hinges.EndHogging);
        var (shear, reversal) = (Math.Abs(Math.MaxMagnitude(one, other)), Math.MinMagnitude(one, other) / Math.MaxMagnitude(one, other));
        if (shear <= CapacityDesign.ReversalLimit(Type.Concrete, Type.Width, _section.EffectiveDepth, reversal)) return [];

        var chosen = Trial.Choose(null, DiagonalBars, bars => [Of(bars)]);
        var length = Math.Sqrt(2) * _section.BarDistance + 2 * Type.Concrete.AnchorageLength(chosen.Diameter);
        findings.Add("rc.bars.diagonals", chosen.Diameter, 2 * chosen.Count, length, true);
        return [Of(chosen)];

        Trial Of(CountedBars bars)
        {
            var resistance = CapacityDesign.DiagonalResistance(Type.Concrete, Rebar.Area(bars));
            return new(FrameChecks.Diagonals, Id, FrameDesign.Hinges, shear, resistance, () => new Working()
                .Given("As", Rebar.Area(bars), "mm²", "concrete.symbol.diagonal-steel")
                .Given("fyd", Type.Concrete.Fyd, "MPa", "concrete.symbol.fyd")
                .Step("VRd", "{As} · {fyd} / 1000 / √(2)", resistance, "kN", "concrete.symbol.shear-resistance"));
        }
    }
}
