using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Structure.Xlam;

namespace ReconstructionSuite.Services.Timber.Xlam.Walls;

/// <summary>The timber of an X-LAM pier, and that under it.</summary>
internal sealed class PierChecks(FixedPier pier)
{
    private static readonly CheckRule Shear = new("xlam.pier.shear", CheckKind.Strength, "NTC 4.4.8.1.9, 7.7.3.1", "MPa");
    private static readonly CheckRule Torsion = new("xlam.pier.torsion", CheckKind.Strength, "NTC 4.4.8.1.10, 7.7.3.1", "MPa");
    private static readonly CheckRule Buckling = new("xlam.pier.buckling", CheckKind.Strength, "NTC 4.4.8.2.2", "-");
    private static readonly CheckRule Toe = new("xlam.pier.toe", CheckKind.Strength, "NTC 4.4.8.1.4", "kN/m");
    private static readonly CheckRule Fire = new("xlam.pier.fire", CheckKind.Strength, "NTC 4.4.14, EN 1995-1-2 4.2.2", "-");

    private readonly XlamPier _model = pier.Model;
    private readonly XlamPanel _panel = pier.Model.Panel;

    public void Run(FindingsBuilder findings)
    {
        var racked = _model.Foot.MaxBy(state => Flow(state) / _panel.Kmod(state.Duration));
        findings.Add(PanelShear.Net(Shear, pier.Id, racked.Name, _panel, Flow(racked), racked.Duration, FlowWorking(racked)));
        findings.Add(PanelShear.Torsion(Torsion, pier.Id, racked.Name, _panel, Flow(racked), racked.Duration, FlowWorking(racked)));
        findings.Add(CheckBuckling(_model.BothEnds.MaxBy(state => _model.Buckling(state, pier.Rocking))));
        findings.Add(CheckToe(_model.Foot.MaxBy(state => pier.Rocking.Pressure(state.Forces.N, state.Forces.M) / _model.Bearing(state))));
    }

    /// <summary>A fire on one face moves the middle of what is left away from the load.</summary>
    public Check CheckFire(Charring fire, int faces)
    {
        var (state, height, boards) = (_model.Actions.InFire(_model.Pier), _model.Pier.ClearHeight, _panel.Boards);
        var left = _panel.AsWall with { Layers = fire.Residual(_panel.Layers, bothFaces: faces == 2) };
        var working = new Working().Burnt(fire, _panel.Layers).Given("nf", faces, "-", "xlam.symbol.faces")
            .Given("tv", left.Layers.Along, "mm", "xlam.symbol.upright");
        if (left.Layers.Along <= 0) return Fire.Apply(pier.Id, state.Name, 1, 0, working);

        var load = pier.Rocking.Pressure(state.Forces.N, state.Forces.M);
        var shift = faces == 2 ? 0 : Math.Abs(left.Layers.NeutralAxis - _panel.Layers.NeutralAxis) / 1000;
        var (factor, modulus, eccentric) = (WallPanel.BucklingFactor(left.Slenderness(height)), left.Layers.Flexible(height).Modulus, _model.Bending(state));
        var ratio = (load / (factor * boards.Fc0k * left.Layers.Along) + (eccentric + load * shift) / (modulus * boards.Fmk)) / Charring.StrengthFactor;
        working.Given("p", load, "kN/m", "xlam.symbol.pressure").Given("m", eccentric, "kN·m/m", "xlam.symbol.out-of-plane")
            .Given("e", shift, "m", "xlam.symbol.shift")
            .Given("λrel", left.Slenderness(height), "-", "xlam.symbol.slenderness").Given("kc", factor, "-", "xlam.symbol.kc")
            .Given("Wfi", modulus, "dm³/m", "xlam.symbol.residual-modulus")
            .Given("fc0k", boards.Fc0k, "MPa", "xlam.symbol.strength").Given("fmk", boards.Fmk, "MPa", "xlam.symbol.strength")
            .Step("η", "({p} / ({kc} · {fc0k} · {tv}) + ({m} + {p} · {e}) / ({Wfi} · {fmk})) / 1.15", ratio, "-", "timber.symbol.interaction");
        return Fire.Apply(pier.Id, state.Name, ratio, 1, working);
    }

    /// <summary>The panel must outlast the brackets that were placed.</summary>
    private double Overstrong(PierState state) => state.Dissipates && _model.Dissipative ? pier.Overstrong : 0;

    private double Flow(PierState state) => Math.Max(Math.Abs(state.Forces.V), Overstrong(state)) / _model.Pier.Length;

    private Working FlowWorking(PierState state) => new Working().Given("V", Math.Abs(state.Forces.V), "kN", "timber.symbol.shear")
        .Given("Vo", Overstrong(state), "kN", "xlam.symbol.overstrong-shear").Given("L", _model.Pier.Length, "m", "xlam.symbol.length")
        .Step("v", "max({V}, {Vo}) / {L}", Flow(state), "kN/m", "xlam.symbol.flow");

    private Check CheckBuckling(PierState state)
    {
        var (slenderness, ratio) = (_model.Slenderness, _model.Buckling(state, pier.Rocking));
        var working = pier.Pressure(state.Forces.N, _model.ElasticMoment(state))
            .Given("H", _model.Pier.ClearHeight, "m", "xlam.symbol.height").Given("w", state.Face, "kN/m", "xlam.symbol.face")
            .Given("Me", state.Eccentric, "kN·m", "xlam.symbol.eccentric")
            .Step("m", "({w} · {H}^2 / 8 + {Me}) / {L}", _model.Bending(state), "kN·m/m", "xlam.symbol.out-of-plane")
            .Given("tv", _panel.Layers.Along, "mm", "xlam.symbol.upright").Given("Wef", _model.Modulus, "dm³/m", "xlam.symbol.modulus")
            .Given("λrel", slenderness, "-", "xlam.symbol.slenderness").Given("kc", WallPanel.BucklingFactor(slenderness), "-", "xlam.symbol.kc")
            .Factors(_panel, state.Duration).Strength("fc0", _panel.Boards.Fc0k, _panel, state.Duration)
            .Strength("fm", _panel.Boards.Fmk, _panel, state.Duration)
            .Step("η", "{p} / ({kc} · {fc0d} · {tv}) + {m} / ({Wef} · {fmd})", ratio, "-", "timber.symbol.interaction");
        return Buckling.Apply(pier.Id, state.Name, ratio, 1, working);
    }

    private Check CheckToe(PierState state)
    {
        var working = pier.Pressure(state.Forces.N, state.Forces.M)
            .Given("t", _model.Wall.BearingWidth, "mm", "timber.symbol.timber-thickness").Given("kc90", _model.Wall.BearingFactor, "-", "xlam.symbol.kc90")
            .Factors(_panel, state.Duration).Strength("fc90", _panel.Boards.Fc90k, _panel, state.Duration)
            .Step("pRd", "{kc90} · {fc90d} · {t}", _model.Bearing(state), "kN/m", "timber.symbol.resistance");
        return Toe.Apply(pier.Id, state.Name, pier.Rocking.Pressure(state.Forces.N, state.Forces.M), _model.Bearing(state), working);
    }
}
