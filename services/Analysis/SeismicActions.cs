using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Analysis.Pushovers;
using ReconstructionSuite.Services.Analysis.Pushovers.Frames;

namespace ReconstructionSuite.Services.Analysis;

/// <summary>The two horizontal components of one spectrum.</summary>
internal sealed record EarthquakePair(Earthquake X, Earthquake Y)
{
    public IReadOnlyList<Earthquake> Both => [X, Y];

    /// <summary>The magnitude of an effect under the worse of the two 100/30 combinations.</summary>
    public double Peak(Func<FrameResponse, double> read)
    {
        var (x, y) = (X.Peak(read), Y.Peak(read));
        return Math.Max(x, y) + DesignActions.Accompanying * Math.Min(x, y);
    }
}

/// <summary>Chooses the method of analysis, and gives the earthquake of each limit state.</summary>
internal sealed class SeismicActions
{
    /// <summary>The highest behaviour factor for strength at SLD: NTC 2018 Tab. 7.3.I, and the η of two thirds in NTC 2008 7.3.7.1.</summary>
    private const double DamageFactor = 1.5;

    private readonly ElasticBuilding _building;
    private readonly HazardResult _hazard;
    private readonly bool _regularInHeight;
    private readonly EarthquakePair _design, _ofTop;

    public SeismicActions(Building typed, HazardResult hazard, ElasticBuilding building, Regularity regularity, SeismicBehaviour behaviour,
        FindingsBuilder findings)
    {
        (_building, _hazard, _regularInHeight) = (building, hazard, regularity.InHeight);
        Method = ChooseMethod(typed, behaviour, findings);

        var lifeSafety = ResponseSpectrum.Of(hazard.LimitStates[LimitState.SLV]);
        var damage = ResponseSpectrum.Of(hazard.LimitStates[LimitState.SLD]);
        double Damage(double period, double q) => damage.Design(period, Math.Min(DamageFactor, q));
        double Greater(double period, double q) => Math.Max(lifeSafety.Design(period, q), Damage(period, q));

        // What stands already is judged at SLV alone. NTC 8.3.
        var model = building.Loads.Model;
        var isAllOld = typed.IsExisting() && model.Walls.All(wall => wall.Storey == building.Top || typed.IsExisting(wall))
            && model.Members.All(member => member.Storey == building.Top || typed.IsExisting(member));
        _design = Of(LimitState.SLV, period => isAllOld ? lifeSafety.Design(period, behaviour.Q) : Greater(period, behaviour.Q), 0);
        _ofTop = behaviour.Top is var (top, own) ? Of(LimitState.SLV, period => Greater(period, own.Q), top) : _design;
        if (!isAllOld && building.Directions.Any(direction => Damage(direction.Period, behaviour.Q) > lifeSafety.Design(direction.Period, behaviour.Q)))
        {
            findings.Assume("analysis.q", "analysis.assume.damage-governs");
        }
    }

    public AnalysisMethod Method { get; }

    /// <summary>For strength: the SLV design spectrum, or that of SLD where it is higher. NTC 7.3.1.</summary>
    public EarthquakePair DesignOf(int storey) => storey == _building.Top ? _ofTop : _design;

    public EarthquakePair Elastic(LimitState state, int storey) => Of(state, ResponseSpectrum.Of(_hazard.LimitStates[state]).Elastic, storey);

    private EarthquakePair Of(LimitState state, Func<double, double> spectrum, int storey)
    {
        return new(Along(_building.X), Along(_building.Y));

        Earthquake Along(PlanDirection direction)
        {
            var lambda = LateralForces.Lambda(direction.Period, _hazard.LimitStates[state], _building.Levels.Count, _regularInHeight);
            var plain = new Earthquake(_building, direction, Method, spectrum, lambda);
            if (storey != _building.Top) return plain;
            var shear = Math.Abs(plain.Effect(response => _building.StoreyShear(storey, direction.Heading, response)));
            return new(_building, direction, Method, spectrum, lambda)
            {
                TorqueFactor = Math.Max(1, shear / (plain.LateralBaseShear * _building.ForceShares[storey])),
            };
        }
    }

    private AnalysisMethod ChooseMethod(Building typed, SeismicBehaviour behaviour, FindingsBuilder findings)
    {
        var options = typed.Analysis;
        var isOldFrame = FramePushoverScope.Applies(typed);
        var isMasonry = behaviour.System is LateralSystem.OrdinaryMasonry or LateralSystem.ReinforcedMasonry;
        if (options.Method == AnalysisMethod.Pushover || (options.Method is null && (isMasonry || typed.IsExisting())))
        {
            var obstacle = isOldFrame ? FramePushoverScope.Obstacle(typed, _building, behaviour) : PushoverScope.Obstacle(typed, _building, behaviour);
            if (obstacle is null)
            {
                if (!isOldFrame) findings.Assume("analysis.method", "pushover.assume.method");
                return AnalysisMethod.Pushover;
            }

            findings.Warn(null, "pushover.refused", obstacle.Text);
        }

        // Forces that grow with the height would miss how masonry whips a top storey of another technology. NTC 7.8.5.
        var allowed = _building.IsOneBody && _building.Top is null && _building.Directions.All(
            direction => LateralForces.IsApplicable(direction.Period, _hazard.LimitStates[LimitState.SLV], _regularInHeight || isMasonry));
        if (options.Method == AnalysisMethod.LateralForce && allowed)
        {
            findings.Assume("analysis.method", "analysis.assume.lateral-force");
            return AnalysisMethod.LateralForce;
        }

        if (options.Method == AnalysisMethod.LateralForce) findings.Warn(null, "analysis.lateral-force-refused");
        findings.Assume("analysis.method", "analysis.assume.modal");
        return AnalysisMethod.Modal;
    }
}
