using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Mechanisms;
using ReconstructionSuite.Services.Masonry.Mechanisms.Ties;

namespace ReconstructionSuite.Services.Masonry.Mechanisms;

/// <summary>A mechanism under the earthquake.</summary>
/// <param name="Linear">At SLV.</param>
/// <param name="Damage">At SLD.</param>
internal sealed record Appraisal(Candidate Candidate, Motion Motion, LinearCheck Linear, LinearCheck Damage, NonlinearCheck? Nonlinear, bool ByDisplacement)
{
    public double Index => Math.Max(0, ByDisplacement ? Nonlinear!.Ratio : Linear.Index);

    public double DamageIndex => Math.Max(0, Damage.Index);

    public LocalMechanism Result => Candidate.Shape with
    {
        MiddleHinge = Motion.MiddleHinge,
        Multiplier = Motion.Work.Multiplier,
        MassFraction = Motion.Work.MassFraction,
        Acceleration = Linear.Acceleration,
        Demand = Linear.Demand,
        LinearIndex = Math.Max(0, Linear.Index),
        NonlinearIndex = Nonlinear?.Index,
        Index = Index,
        DamageIndex = DamageIndex,
    };
}

/// <summary>Runs the linear and the nonlinear check of a mechanism. Every demand grows in step with ag, so capacity over demand is its ζE.</summary>
internal sealed class Appraiser(AnalysedBuilding building)
{
    public HostBuilding Host { get; } = HostBuilding.Of(
        building.Loads.Model.Storeys[^1].Top, building.Loads.Model.Storeys.Count, building.Building.Assessment.Mechanisms.Period,
        100 * building.Building.Assessment.Mechanisms.Damping);

    public double BehaviourFactor => Options.BehaviourFactor ?? LinearCheck.DefaultBehaviourFactor;

    private MechanismOptions Options => building.Building.Assessment.Mechanisms;

    public Shaking At(LimitState state, double level) =>
        new(building.Basis.Code, building.Hazard.LimitStates[state], Host, level) { Soil = building.Hazard.Soil };

    public Appraisal Of(Candidate candidate, TieForce ties)
    {
        var motion = candidate.Move(ties);
        var acceleration = LinearCheck.ActivationAcceleration(motion.Work.Multiplier, motion.Work.MassFraction, candidate.Confidence);
        var linear = LinearCheck.Of(acceleration, At(LimitState.SLV, candidate.TiedLevel), BehaviourFactor, candidate.OwnPeriod);
        var damage = LinearCheck.Of(acceleration, At(LimitState.SLD, candidate.TiedLevel), 1, candidate.OwnPeriod);
        var nonlinear = Nonlinear(candidate, motion.Work);

        // Ties and friction are lost before collapse, so a wall that has them may always be checked linearly.
        var only = Options.Method == KinematicMethod.Nonlinear && nonlinear is not null && motion.Work.Restraining == 0;
        if (only && nonlinear!.IndexAtOnset > nonlinear.Ratio) return new(candidate, motion, linear with { BehaviourFactor = 1 }, damage, nonlinear, false);

        return new(candidate, motion, linear, damage, nonlinear, only || (Options.Method != KinematicMethod.Linear && nonlinear?.Ratio > linear.Index));
    }

    /// <summary>At SLV, and no less than the same wall's with no restraint.</summary>
    public double Index(Candidate candidate, TieForce ties) =>
        Math.Max(Of(candidate, ties).Index, candidate.Unrestrained.Min(free => (double?)Of(free, ties).Index) ?? 0);

    private NonlinearCheck? Nonlinear(Candidate candidate, Activation work) =>
        work.CollapseDisplacement is not (> 0 and var collapse) || candidate.SlipRotation == 0
        ? null
        : NonlinearCheck.Of(
            LinearCheck.ActivationAcceleration(work.PersistentMultiplier, work.MassFraction, candidate.Confidence), collapse,
            candidate.SlipRotation * work.SpectralArm, At(LimitState.SLV, candidate.Level), LimitState.SLV, candidate.OwnPeriod);
}
