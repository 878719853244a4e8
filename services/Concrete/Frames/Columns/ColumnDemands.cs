using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;
using ReconstructionSuite.Engine.Structure.Actions;

namespace ReconstructionSuite.Services.Concrete.Frames.Columns;

/// <summary>The forces on a column: concurrent sets for bending, with the least eccentricity and slenderness in them, and envelopes for the rest.</summary>
internal sealed class ColumnDemands
{
    private readonly ConcreteFrame _frame;
    private readonly ModelMember _member;
    private readonly FrameType _type;
    private readonly TorsionTube _tube;

    /// <summary>The largest λ / λlim, and the two that give it.</summary>
    private (double Share, double Slenderness, double Limit, string Combination) _slenderest = (-1, 0, 1, CheckRule.NoCombination);

    public ColumnDemands(ConcreteFrame frame, ModelMember member)
    {
        (_frame, _member, _type) = (frame, member, frame.Types[member.Type]);
        _tube = TorsionTube.Of(_type.Width, _type.Depth, BeamCage.AxisDistance(_type.Mix.Cover, _type.Depth));
        BucklingLength = frame.UnheldLength(member);

        var actions = frame.Actions(member);
        List<MemberDiagram> lasting = [.. actions.Static(CombinationKind.Ultimate)], shaken = [.. actions.Seismic()];
        (Static, Seismic) = (Envelope(lasting, ..), Envelope(shaken, ..));
        (SeismicFoot, SeismicHead) = (Envelope(shaken, ..1), Envelope(shaken, ^1..));
        FlattestStrut = ShearWeb.FlattestStrutUnder(_type.Concrete, _tube, Math.Max(Static.Torque, Seismic.Torque));
        Gravity = actions.Gravity.Forces[0];
        foreach (var diagram in lasting) Add(diagram, SectionLimit.Ultimate);
        foreach (var diagram in shaken) Add(diagram, frame.Design.IsDissipative ? SectionLimit.Ultimate : SectionLimit.FirstYield);

        List<MemberDiagram>[] service =
            [[.. actions.Static(CombinationKind.Characteristic)], [.. actions.Static(frame.Frequent)], [.. actions.Static(CombinationKind.QuasiPermanent)]];
        Service = Array.ConvertAll(service, diagrams => new[] { Envelope(diagrams, ..1), Envelope(diagrams, ^1..) });
    }

    public List<SectionAction> Bending { get; } = [];

    public ForceEnvelope Static { get; }

    public ForceEnvelope Seismic { get; }

    public ForceEnvelope SeismicFoot { get; }

    public ForceEnvelope SeismicHead { get; }

    /// <summary>By <see cref="ServiceState"/>, at the foot and at the head.</summary>
    public ForceEnvelope[][] Service { get; }

    public double FlattestStrut { get; }

    private double BucklingLength { get; }

    private StationForces Gravity { get; }

    /// <summary>The least shear that the peak of the earthquake leaves in the column, whichever way it sways.</summary>
    public double SureShear(Sway sway) =>
        Math.Max(0, sway == Sway.AlongDepth ? Seismic.Vz.Value - 2 * Math.Abs(Gravity.Vz) : Seismic.Vy.Value - 2 * Math.Abs(Gravity.Vy));

    /// <summary>A column beyond the limit has its moments magnified, and then must only not buckle.</summary>
    public Trial Stability()
    {
        var (share, slenderness, limit, combination) = _slenderest;
        var side = Math.Min(_type.Width, _type.Depth);
        Working Length() => new Working().Given("l0", BucklingLength, "m", "concrete.symbol.buckling-length");
        if (share <= 1) return new(FrameChecks.Slenderness, _member.Id, combination, slenderness, limit, Length);

        var (heaviest, load) = (Bending.MaxBy(action => action.N), BucklingLoad(side));
        return new(FrameChecks.Buckling, _member.Id, heaviest.Combination, heaviest.N, load, () => Length()
            .Given("Ecm", _type.Concrete.ElasticModulus, "MPa", "concrete.symbol.modulus")
            .Given("I", _type.Area * side * side / 12, "m⁴", "rc.symbol.inertia")
            .Step("Ncr", "π^2 · 0.15 · 1000 · {Ecm} / 1.2 · {I} / {l0}^2", load, "kN", "concrete.symbol.buckling-load"));
    }

    private static ForceEnvelope Envelope(List<MemberDiagram> diagrams, Range stations)
    {
        var envelope = new ForceEnvelope();
        foreach (var diagram in diagrams)
        {
            foreach (ref readonly var forces in diagram.Forces.AsSpan(stations)) envelope.Add(diagram.Combination, forces);
        }

        return envelope;
    }

    private double BucklingLoad(double side) => _type.Concrete.BucklingLoad(_type.Area * side * side / 12, BucklingLength);

    private void Add(MemberDiagram diagram, SectionLimit limit)
    {
        var (foot, head) = (diagram.Forces[0], diagram.Forces[^1]);
        var compression = Math.Max(0, foot.N);
        var leastY = compression * ColumnRules.LeastEccentricity(_frame.Design, _type.Depth, BucklingLength);
        var leastZ = compression * ColumnRules.LeastEccentricity(_frame.Design, _type.Width, BucklingLength);
        foreach (ref readonly var forces in diagram.Forces.AsSpan())
        {
            var action = new SectionAction(diagram.Combination, forces.N, Math.Abs(forces.My), Math.Abs(forces.Mz), limit);

            // The least eccentricity acts in one direction at a time.
            if (action.My < leastY) Bending.Add(action with { My = leastY });
            if (action.Mz < leastZ) Bending.Add(action with { Mz = leastZ });
            if (action.My >= leastY && action.Mz >= leastZ) Bending.Add(action);

            // The pull of a torque counts only where it does harm, so the set stands both with and without it.
            var pull = ShearWeb.LongitudinalPull(_tube, Math.Abs(forces.T), FlattestStrut);
            if (pull > 0.1) Bending.Add(action with { N = action.N - pull });
        }

        var (aboutY, aboutZ) = (Magnified(diagram, _type.Depth, foot.My, head.My, leastY), Magnified(diagram, _type.Width, foot.Mz, head.Mz, leastZ));
        if ((aboutY ?? aboutZ) is not null)
        {
            Bending.Add(new(diagram.Combination, foot.N, aboutY ?? Equivalent(foot.My, head.My), aboutZ ?? Equivalent(foot.Mz, head.Mz), limit));
        }
    }

    private double Equivalent(double foot, double head) => ColumnRules.EquivalentMoment(foot, head, sways: BucklingLength > _member.ClearLength);

    /// <summary>The second-order moment between the ends; null where the column is not slender.</summary>
    private double? Magnified(MemberDiagram diagram, double side, double foot, double head, double imperfection)
    {
        var (axialForce, slenderness) = (diagram.Forces[0].N, BucklingLength * Math.Sqrt(12) / side);
        var ends = BucklingLength > _member.ClearLength || Math.Abs(Math.MaxMagnitude(foot, head)) < imperfection ? 1 : ColumnRules.EndRatio(foot, head);
        var limit = ColumnRules.SlendernessLimit(_frame.Design, CapacityDesign.AxialRatio(_type.Concrete, _type.Area, axialForce), ends);
        if (slenderness / limit > _slenderest.Share) _slenderest = (slenderness / limit, slenderness, limit, diagram.Combination);
        return slenderness <= limit ? null : (Equivalent(foot, head) + imperfection) / Math.Max(1e-3, 1 - axialForce / BucklingLoad(side));
    }
}
