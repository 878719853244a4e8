using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Codes.Foundations.Piles;

namespace ReconstructionSuite.Services.Foundations.Piling;

/// <summary>The checks of the soil round the piles of one set, drained and undrained.</summary>
/// <param name="unitWeight">Of the pile, kN/m³.</param>
internal sealed class GroundResistance(PiledGround ground, PileSet set, double unitWeight)
{
    /// <summary>kN. Stands for no shear at all, so that a moment alone has an eccentricity.</summary>
    private const double LeastShear = 0.01;

    private const string Axial = "NTC 6.4.3.1.1, 7.11.5.3.2", Across = "NTC 6.4.3.1.2, 7.11.5.3.2";

    private static readonly Dictionary<Drainage, Rules> ByDrainage = new()
    {
        [Drainage.Drained] = new("pile.compression-drained", "pile.pull-out-drained", "pile.lateral-drained", "pile.twist-drained"),
        [Drainage.Undrained] = new("pile.compression-undrained", "pile.pull-out-undrained", "pile.lateral-undrained", "pile.twist-undrained"),
    };

    private Pile Pile => ground.Pile;

    /// <summary>Those that do not depend on the section.</summary>
    public IEnumerable<Check> AlongTheAxis()
    {
        foreach (var (drainage, capacity) in ground.Capacities)
        {
            var (demands, rules) = (Demands(drainage), ByDrainage[drainage]);
            yield return Compression(new(rules.Compression, CheckKind.Strength, Axial, "kN"), capacity, demands);
            yield return PullOut(new(rules.PullOut, CheckKind.Strength, Axial, "kN"), capacity, demands.MinBy(demand => demand.Least)!);
            if (demands.MaxBy(demand => demand.Twist) is { Twist: > 1e-6 } twisted)
            {
                yield return Twist(new(rules.Twist, CheckKind.Strength, Axial, "kN·m"), capacity, twisted);
            }
        }
    }

    public IEnumerable<Check> Compression() =>
        from state in ground.Capacities
        let demands = Demands(state.Key)
        where demands.Count > 0
        select Compression(new(ByDrainage[state.Key].Compression, CheckKind.Strength, Axial, "kN"), state.Value, demands);

    public IEnumerable<Check> Sideways(PileShaft shaft)
    {
        foreach (var drainage in ground.Capacities.Keys.Where(drainage => Demands(drainage).Count > 0))
        {
            var broms = new Broms(Pile, ground.Profile, drainage, set.LateralShare);
            var worst = Demands(drainage).Select(demand => Push(broms, shaft, demand))
                .MaxBy(push => CheckRule.Utilisation(push.Shear, push.Capacity.Shear))!;
            var resistance = ground.Factors.DesignLateral(worst.Capacity.Shear);
            var hinged = worst.Capacity.Mechanism == LateralMechanism.LongPile;
            var working = new Working()
                .Given("H", worst.Shear, "kN", "pile.symbol.shear")
                .Given("e", worst.Demand.Moment / worst.Shear, "m", "pile.symbol.eccentricity")
                .Given("d", Pile.Diameter, "m", "pile.symbol.diameter")
                .Given("L", Pile.Length, "m", "pile.symbol.length")
                .Given("M_y", worst.YieldMoment, "kN·m", "pile.symbol.yield-moment")
                .Given("p_m", set.LateralShare, "", "pile.symbol.lateral-share")
                .Given("f", worst.Capacity.Depth, "m", hinged ? "pile.symbol.hinge" : "pile.symbol.no-shear")
                .Given("H_u", worst.Capacity.Shear, "kN", MechanismKey(worst.Capacity.Mechanism))
                .Given("ξ", ground.Factors.Mean, "", "pile.symbol.correlation")
                .Given("γ_T", PileFactors.Lateral, "", "pile.symbol.factor")
                .Step("R_d", "{H_u} / ({ξ} · {γ_T})", resistance, "kN", "pile.symbol.resistance");
            yield return new CheckRule(ByDrainage[drainage].Lateral, CheckKind.Strength, Across, "kN")
                .Apply(set.Id, worst.Demand.Combination, worst.Shear, resistance, working);
        }
    }

    private List<PileDemand> Demands(Drainage drainage) => [.. set.Demands.Where(demand => ground.Applies(drainage, demand.Seismic))];

    private string MechanismKey(LateralMechanism mechanism) => (set.Head == PileHead.Fixed, mechanism) switch
    {
        (false, LateralMechanism.LongPile) => "pile.symbol.free-long",
        (false, _) => "pile.symbol.free-short",
        (true, LateralMechanism.LongPile) => "pile.symbol.fixed-long",
        (true, LateralMechanism.IntermediatePile) => "pile.symbol.fixed-intermediate",
        _ => "pile.symbol.fixed-short",
    };

    private Pushed Push(Broms broms, PileShaft shaft, PileDemand demand)
    {
        var shear = Math.Max(LeastShear, demand.Shear);
        var moment = Math.Min(shaft.MomentResistance(demand.Least, elastic: false), shaft.MomentResistance(demand.Most, elastic: false));
        return new(demand, shear, moment, set.Head == PileHead.Fixed ? broms.FixedHead(moment) : broms.FreeHead(demand.Moment / shear, moment));
    }

    private Check Compression(CheckRule rule, AxialCapacity capacity, List<PileDemand> demands)
    {
        var weight = unitWeight * Pile.Area * Pile.Length;
        var worst = demands.MaxBy(demand => demand.Most + demand.WeightFactor * weight)!;
        var (load, resistance) = (Math.Max(0, worst.Most + worst.WeightFactor * weight), set.Efficiency * ground.Factors.DesignCompression(capacity));
        var working = Shaft(capacity)
            .Given("q_b", capacity.BasePressure, "kPa", "pile.symbol.base-pressure")
            .Step("R_b", "π · {d}^2 / 4 · {q_b}", capacity.Base, "kN", "pile.symbol.base")
            .Given("γ_b", ground.Factors.Base, "", "pile.symbol.factor")
            .Given("γ_s", PileFactors.Shaft, "", "pile.symbol.factor")
            .Step("R_d", "{η} · ({R_b} / {γ_b} + {R_s} / {γ_s}) / {ξ}", resistance, "kN", "pile.symbol.resistance")
            .Given("N", worst.Most, "kN", "pile.symbol.axial")
            .Given("W", weight, "kN", "pile.symbol.weight")
            .Given("γ_G", worst.WeightFactor, "", "pile.symbol.factor")
            .Step("E_d", "max(0, {N} + {γ_G} · {W})", load, "kN", "pile.symbol.demand");
        return rule.Apply(set.Id, worst.Combination, load, resistance, working);
    }

    private Check PullOut(CheckRule rule, AxialCapacity capacity, PileDemand worst)
    {
        var weight = Pile.Area * (unitWeight * Pile.Length - ground.Profile.PorePressure(Pile.Tip));
        var (pull, resistance) = (Math.Max(0, -worst.Least - weight), set.Efficiency * ground.Factors.DesignTension(capacity));
        var working = Shaft(capacity)
            .Given("γ_st", PileFactors.Tension, "", "pile.symbol.factor")
            .Step("R_d", "{η} · {R_s} / ({ξ} · {γ_st})", resistance, "kN", "pile.symbol.resistance")
            .Given("N", worst.Least, "kN", "pile.symbol.axial")
            .Given("W'", weight, "kN", "pile.symbol.buoyant-weight")
            .Step("E_d", "max(0, -{N} - {W'})", pull, "kN", "pile.symbol.demand");
        return rule.Apply(set.Id, worst.Combination, pull, resistance, working);
    }

    private Check Twist(CheckRule rule, AxialCapacity capacity, PileDemand worst)
    {
        var resistance = set.Efficiency * ground.Factors.DesignTension(capacity) * Pile.Diameter / 2;
        var working = Shaft(capacity)
            .Given("γ_st", PileFactors.Tension, "", "pile.symbol.factor")
            .Step("R_d", "{η} · {R_s} · {d} / (2 · {ξ} · {γ_st})", resistance, "kN·m", "pile.symbol.resistance")
            .Given("T", worst.Twist, "kN·m", "pile.symbol.twist");
        return rule.Apply(set.Id, worst.Combination, worst.Twist, resistance, working);
    }

    private Working Shaft(AxialCapacity capacity)
    {
        var working = new Working().Given("d", Pile.Diameter, "m", "pile.symbol.diameter");
        foreach (var (layer, length, stress) in capacity.Lengths)
        {
            working.Given($"h_{layer}", length, "m", "pile.symbol.layer-length").Given($"τ_{layer}", stress, "kPa", "pile.symbol.layer-friction");
        }

        var terms = string.Join(" + ", capacity.Lengths.Select(part => $"{{h_{part.Layer}}} · {{τ_{part.Layer}}}"));
        return working.Step("R_s", $"π · {{d}} · ({terms})", capacity.Shaft, "kN", "pile.symbol.shaft")
            .Given("ξ", ground.Factors.Mean, "", "pile.symbol.correlation")
            .Given("η", set.Efficiency, "", "pile.symbol.efficiency");
    }

    private sealed record Rules(string Compression, string PullOut, string Lateral, string Twist);

    private sealed record Pushed(PileDemand Demand, double Shear, double YieldMoment, LateralCapacity Capacity);
}
