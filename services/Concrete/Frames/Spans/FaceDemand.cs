using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;

namespace ReconstructionSuite.Services.Concrete.Frames.Spans;

/// <summary>All that asks for bars on one face of one zone of a span. Each extreme moment meets both extremes of the axial force.</summary>
internal sealed class FaceDemand
{
    private readonly BeamSpan _span;
    private readonly Zone _zone;
    private readonly Face _face;
    private readonly ForceEnvelope _static, _seismic;
    private readonly ForceEnvelope[] _service;

    public FaceDemand(BeamSpan span, Zone zone, Face face)
    {
        // Inclined cracks carry the pull of the bars along the beam.
        var ((from, to), shift) = (span.BarsOf(zone, face), 0.9 * (span.Type.Depth - span.Type.BarCover) * span.FlattestStrut / 2);
        (_span, _zone, _face) = (span, zone, face);
        (_static, _seismic) = (span.Static.Over(from - shift, to + shift), span.Seismic.Over(from - shift, to + shift));
        _service = Array.ConvertAll(span.Service, forces => forces.Over(from, to));
    }

    /// <summary>mm², a little less than bending needs.</summary>
    public double SteelEstimate =>
        (Math.Max(Moment(_static).Value, Moment(_seismic).Value) / Type.Depth - Math.Max(0, Math.Max(_static.MostN, _seismic.MostN)))
        / Units.BarForce(1, Type.Concrete.Fyd);

    private FrameType Type => _span.Type;

    private string Id => _span.Member.Id;

    /// <summary>The cheapest first.</summary>
    public IEnumerable<Trial> Trials(BeamSection section) => Detailing(section)
        .Concat(Bending(section, _static, SectionLimit.Ultimate))
        .Concat(Bending(section, _seismic, _span.Frame.Design.IsDissipative ? SectionLimit.Ultimate : SectionLimit.FirstYield))
        .Concat(Service(section));

    private Peak Moment(ForceEnvelope forces) => _face == Face.Top ? forces.Hogging : forces.Sagging;

    private IEnumerable<Trial> Detailing(BeamSection section)
    {
        var (steel, other) = (Rebar.Area(section[_face]), Rebar.Area(section[BeamSection.Opposite(_face)]));
        yield return Trial.AtLeast(FrameChecks.BeamLeastSteel, Id, steel, BeamDetailing.LeastSteel(
            Type.Concrete, _span.IsDissipative, Type.Width, Type.Depth, Type.Depth - section.AxisDistance(_face)));
        yield return Trial.AtMost(FrameChecks.BeamMostSteel, Id, steel, BeamDetailing.MostRatio * Type.Area * 1e6);
        if (!_span.IsDissipative) yield break;

        var critical = _span.IsCritical(_zone);
        var least = BeamDetailing.LeastCompressionSteel(Type.Concrete, critical, Type.Area, other);
        yield return Trial.AtLeast(FrameChecks.CompressionSteel, Id, steel, least, () => new Working()
            .Given("As", other, "mm²", "rc.symbol.opposite-steel")
            .Given("Ac", Type.Area * 1e6, "mm²", "rc.symbol.gross-area")
            .Given("fyk", Type.Concrete.Fyk, "MPa", "concrete.symbol.characteristic")
            .Step(
                "A's,min", critical ? "max(0.5 · {As}, {As} - 3.5 / {fyk} · {Ac})" : "max(0.25 · {As}, {As} - 3.5 / {fyk} · {Ac})", least, "mm²",
                "rc.symbol.least-steel"));
    }

    /// <summary>Sideways bending takes its share by [4.1.19] with α = 1, and half the pull of the torque goes to each face.</summary>
    private IEnumerable<Trial> Bending(BeamSection section, ForceEnvelope forces, SectionLimit limit)
    {
        var (solver, sense, moment) = (new PlaneSections(section.Shape, Type.Laws, limit), BeamSection.Sense(_face), Moment(forces));
        var twist = ShearWeb.LongitudinalPull(_span.Tube, forces.Torque, _span.FlattestStrut) / 2 * section.BarDistance;
        var (demand, sideways) = (Math.Max(0, moment.Value + twist), forces.Mz.Value > 1e-3 ? forces.Mz.Value : 0);
        foreach (var axialForce in forces.AxialForces)
        {
            var state = solver.Towards(0, sense, axialForce) ?? default;
            var across = sideways > 0 ? solver.Towards(1, 0, axialForce)?.MomentY ?? 0 : 1;
            var (alone, share) = (Math.Max(0, sense * state.MomentX), across > sideways ? 1 - sideways / across : 0);
            yield return new(_face == Face.Top ? FrameChecks.Hogging : FrameChecks.Sagging, Id, moment.Combination, demand, alone * share, () =>
            {
                var working = new Working().Given("M", moment.Value, "kN·m", "rc.symbol.shifted-moment");
                if (twist > 0.005) working.Given("MT", twist, "kN·m", "rc.symbol.torsion-moment");
                if (Math.Abs(axialForce) > 1e-3) working.Given("N", axialForce, "kN", "concrete.symbol.axial");
                Explain(working, section[_face], state, limit, alone);
                return sideways == 0 ? working : working
                    .Given("Mz", sideways, "kN·m", "rc.symbol.moment-z")
                    .Given("MRd,z", Math.Max(across, sideways), "kN·m", "rc.symbol.sideways-resistance")
                    .Step("MRd,y", "{MRd} · (1 - {Mz} / {MRd,z})", alone * share, "kN·m", "rc.symbol.resistance-left");
            });
        }
    }

    private static void Explain(Working working, CountedBars bars, SectionState state, SectionLimit limit, double resistance) =>
        SectionTrials.Bars(working, bars, "rc.symbol.tension-bars")
            .Given("x", state.NeutralAxis, "m", limit == SectionLimit.FirstYield ? "concrete.symbol.axis-at-yield" : "concrete.symbol.axis")
            .Given("C", state.Compression, "kN", "concrete.symbol.compression")
            .Given("zc", state.CompressionArm, "m", "concrete.symbol.compression-arm")
            .Given("Ms", resistance - state.Compression * state.CompressionArm, "kN·m", "concrete.symbol.steel-moment")
            .Step("MRd", "{C} · {zc} + {Ms}", resistance, "kN·m", "concrete.symbol.moment-resistance");

    private IEnumerable<Trial> Service(BeamSection section) =>
        from state in Enum.GetValues<ServiceState>()
        let forces = _service[(int)state]
        let moment = Moment(forces)
        where moment.Value > 0
        from axialForce in forces.AxialForces
        from trial in new SectionTrials(Id, Type).Service(
            state, section.Shape, section.CrackBars(_face), new(moment.Combination, axialForce, BeamSection.Sense(_face) * moment.Value, forces.Mz.Value))
        select trial;
}
