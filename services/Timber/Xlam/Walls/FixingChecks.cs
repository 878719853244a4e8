using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Structure.Xlam;

namespace ReconstructionSuite.Services.Timber.Xlam.Walls;

/// <summary>Checks and counts the hold-downs, brackets and screws of an X-LAM pier.</summary>
internal sealed class FixingChecks(FixedPier pier)
{
    private const string Clause = "NTC 4.4.9, 7.7.6";

    /// <summary>mm, of the hoops that carry the pull of a hold-down into the concrete.</summary>
    private const double HoopDiameter = 10;

    /// <summary>In diameters. Nearer an edge the concrete breaks away before an anchor in shear reaches its resistance.</summary>
    private const double LeastEdge = 10;

    private static readonly CheckRule HoldDowns = new("xlam.pier.hold-downs", CheckKind.Strength, Clause, "kN");
    private static readonly CheckRule Brackets = new("xlam.pier.brackets", CheckKind.Strength, Clause, "kN");
    private static readonly CheckRule HeadBrackets = new("xlam.pier.head-brackets", CheckKind.Strength, Clause, "kN");
    private static readonly CheckRule Joints = new("xlam.pier.joints", CheckKind.Strength, Clause, "kN");
    private static readonly CheckRule Room = new("xlam.pier.room", CheckKind.Rule, "NTC 4.4.9", "m");
    private static readonly CheckRule HoldDownOrder = new("xlam.pier.hold-down-overstrength", CheckKind.Rule, "NTC 7.7.3.1, 7.7.6", "kN");
    private static readonly CheckRule BracketOrder = new("xlam.pier.bracket-overstrength", CheckKind.Rule, "NTC 7.7.3.1, 7.7.6", "kN");
    private static readonly CheckRule Hinges = new("xlam.pier.ductility", CheckKind.Rule, "NTC 7.7.3.1", "-");

    private readonly XlamPier _model = pier.Model;
    private readonly XlamPanel _panel = pier.Model.Panel;

    public void Run(FindingsBuilder findings)
    {
        List<Check> checks = [CheckHoldDowns(), CheckBrackets(), CheckHead(), CheckRoom()];
        if (_model.Panels > 1) checks.Add(CheckJoints());
        if (_model.Dissipative) checks.AddRange(CheckOrder(HoldDownOrder, pier.HoldDown), CheckOrder(BracketOrder, pier.Bracket), CheckHinges());
        checks.ForEach(findings.Add);
        if (checks.Exists(check => !check.Passed)) findings.Warn(pier.Id, "xlam.pier.no-fit");

        if (pier.Bracket.Product.Anchors is { } rods && LeastEdge * rods.Diameter / 1000 is var edge && _model.Wall.AnchorEdge < edge - 1e-6)
        {
            findings.NotChecked(pier.Id, "xlam.pier.near-edge", pier.Bracket.Name, _model.Wall.AnchorEdge, edge);
        }

        var (fixings, concrete) = (pier.Fixings, _model.Wall.Concrete);
        findings.AddConnectors(pier.Id, concrete is null ? "xlam.supply.straps" : "xlam.supply.hold-downs", pier.HoldDown, 2 * fixings.HoldDowns.Count,
            _model.Wall.UnderHoldDowns);
        findings.AddConnectors(pier.Id, "xlam.supply.brackets", pier.Bracket, fixings.Brackets.Count, concrete);
        findings.AddConnectors(pier.Id, "xlam.supply.head-brackets", pier.HeadBracket, fixings.HeadBrackets.Count, null);
        if (_model.Wall.UnderHoldDowns is { } cast) findings.Add(Hoops(cast));
        if (_model.Panels == 1) return;

        var screws = fixings.JointScrews.Count;
        findings.AddScrews(pier.Id, "xlam.supply.wall-joint", pier.Screw, (_model.Panels - 1) * screws, _model.Pier.ClearHeight / screws);
    }

    /// <summary>Two legs each, in place of the concrete cone. EN 1992-4 §7.2.1.9.</summary>
    private BarSet Hoops(AnchorBase concrete)
    {
        var rods = pier.HoldDown.Product.Anchors!;
        var each = Math.Ceiling(rods.Prying * _model.Overstrong(pier.HoldDown) / Units.BarForce(2 * Units.BarArea(HoopDiameter), concrete.Concrete.Fyd));
        var length = 2 * (concrete.Embedded(rods.Embedment) + concrete.Concrete.AnchorageLength(HoopDiameter));
        var part = _model.Wall.Wall.Storey == 0 ? ReinforcedPart.Footing : ReinforcedPart.RingBeam;
        return new(pier.Id, part, "xlam.bars.hoops", HoopDiameter, 2 * pier.Fixings.HoldDowns.Count * each, length) { Designed = true };
    }

    private Check CheckHoldDowns()
    {
        var (product, count) = (pier.HoldDown, pier.Fixings.HoldDowns.Count);
        var state = _model.Anchored.MaxBy(state => pier.Rocking.Tension(state.Forces.N, state.Forces.M) / _model.Resistance(product, state));
        var working = pier.Tension(state.Forces.N, state.Forces.M).Connectors(product, count, _panel.Kmod(state.Duration), state.Cyclic);
        return HoldDowns.Apply(pier.Id, state.Name, pier.Rocking.Tension(state.Forces.N, state.Forces.M), count * _model.Resistance(product, state), working);
    }

    private Check CheckBrackets()
    {
        var (product, count) = (pier.Bracket, pier.Fixings.Brackets.Count);
        var state = _model.Anchored.MaxBy(state => _model.Sliding(state) / _model.Resistance(product, state));
        var working = Shear(state).Given("w", state.Face, "kN/m", "xlam.symbol.face").Given("H", _model.Pier.ClearHeight, "m", "xlam.symbol.height")
            .Step("F", "√({V}^2 + ({w} · {H} / 2)^2)", _model.Sliding(state), "kN", "xlam.symbol.force")
            .Connectors(product, count, _panel.Kmod(state.Duration), state.Cyclic);
        return Brackets.Apply(pier.Id, state.Name, _model.Sliding(state), count * _model.Resistance(product, state), working);
    }

    private Check CheckHead()
    {
        var (product, count, overstrong) = (pier.HeadBracket, pier.Fixings.HeadBrackets.Count, pier.Overstrong);
        var state = _model.Foot.MaxBy(state => _model.HeadShear(state, overstrong) / product.Resistance(_panel.Kmod(state.Duration)));
        var (working, force, kmod) = (Shear(state), _model.HeadShear(state, overstrong), _panel.Kmod(state.Duration));
        if (state.Dissipates)
        {
            working.Given("Vo", overstrong, "kN", "xlam.symbol.overstrong-shear").Given("Ω", _model.Actions.Elastic, "-", "xlam.symbol.elastic")
                .Step("F", "max({V}, min({Vo}, {Ω} · {V}))", force, "kN", "xlam.symbol.force");
        }

        return HeadBrackets.Apply(pier.Id, state.Name, force, count * product.Resistance(kmod), working.Connectors(product, count, kmod, 1));
    }

    private Check CheckJoints()
    {
        var (screw, count, rocking) = (pier.Screw, pier.Fixings.JointScrews.Count, pier.Rocking);
        var state = _model.Foot.MaxBy(state => _model.JointShear(state, rocking) / _model.Resistance(screw, state));
        var (force, resistance) = (_model.JointShear(state, rocking), count * _model.Resistance(screw, state));
        var working = Shear(state).Given("H", _model.Pier.Height, "m", "xlam.symbol.height").Given("z", rocking.Arm, "m", "xlam.symbol.arm")
            .Given("N", state.Forces.N, "kN", "timber.symbol.axial").Given("r", XlamPier.Shifted(state, rocking), "-", "xlam.symbol.shifted")
            .Given("m", _model.Panels, "-", "xlam.symbol.panels").Step("F", "{V} · {H} / {z} + {r} · {N} · (0.5 - 1 / {m})", force, "kN", "xlam.symbol.force")
            .Given("n", count, "-", "xlam.symbol.screws").Given("Fvk", screw.Shear.Capacity, "kN", "xlam.symbol.johansen")
            .Given("kcy", state.Cyclic, "-", "xlam.symbol.cyclic").JointFactors(_panel.Kmod(state.Duration))
            .Step("Rd", "{n} · {kcy} · {kmod} · {Fvk} / {γM}", resistance, "kN", "timber.symbol.resistance");
        return Joints.Apply(pier.Id, state.Name, force, resistance, working);
    }

    private Check CheckRoom()
    {
        var (holdDowns, brackets) = (pier.Fixings.HoldDowns.Count, pier.Fixings.Brackets.Count);
        var needed = XlamPier.RoomFor(holdDowns, brackets);
        return Room.AtLeast(pier.Id, _model.Room, needed, new Working()
            .Given("nh", holdDowns, "-", "xlam.symbol.hold-downs").Given("nb", brackets, "-", "xlam.symbol.brackets")
            .Step("lmin", "2 · 0.15 · {nh} + 0.25 · {nb}", needed, "m", "xlam.symbol.room"));
    }

    private Check CheckOrder(CheckRule rule, ConnectorStrength connector) => rule.AtLeast(
        pier.Id, connector.Brittle, _model.Overstrong(connector),
        new Working().Nails(connector, _panel.Kmod(LoadDuration.Instantaneous))
            .Step("Ro", "1.3 · {Rn}", _model.Overstrong(connector), "kN", "xlam.symbol.overstrong").Brittle(connector));

    private Check CheckHinges()
    {
        List<ShearMode> modes = [pier.HoldDown.Nail, pier.Bracket.Nail];
        if (_model.Panels > 1) modes.Add(pier.Screw.Shear);
        var hinged = modes.Count(mode => mode.Hinged);
        return Hinges.AtLeast(pier.Id, hinged, modes.Count,
            new Working().Given("nd", modes.Count, "-", "xlam.symbol.dissipative").Given("ny", hinged, "-", "xlam.symbol.hinged"));
    }

    private static Working Shear(PierState state) => new Working().Given("V", Math.Abs(state.Forces.V), "kN", "timber.symbol.shear");
}
