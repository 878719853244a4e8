using ReconstructionSuite.Engine.Codes.Mechanisms;
using static ReconstructionSuite.Engine.Procedures.Mechanisms.ActivationInput;

namespace ReconstructionSuite.Engine.Procedures.Mechanisms;

internal sealed class ActivationProcedure : Procedure<ActivationInput, ActivationProcedure.Output>
{
    public override string Name => "mechanism.activation";

    protected override Output Compute(ActivationInput input, ProcedureContext context)
    {
        var overturns = input.Type == MechanismType.Overturning;
        Refuse(!overturns && input.Wedge is not null, "wedge", "mechanism.calc.not-for-type");
        Refuse(!overturns && input.Friction is not null, "friction", "mechanism.calc.not-for-type");
        Refuse(!overturns && input.Type != MechanismType.ConfinedArch && input.HingeStress is not null, "hingeStress", "mechanism.calc.not-for-type");
        Refuse(
            !overturns && input.InnerLeaf is { } leaf && (leaf.Mode == LeafMode.Both || input.Type != MechanismType.VerticalBending),
            "innerLeaf", "mechanism.calc.not-for-type");
        return input.Type switch
        {
            MechanismType.Overturning => Overturning(input),
            MechanismType.Corner => Output.Of(Activation.Overturning((input.Loads ?? []).Select(load => load.ToLoad()))),
            MechanismType.VerticalBending => VerticalBending(input),
            MechanismType.HorizontalBending => HorizontalBending(input),
            MechanismType.ConfinedArch => ConfinedArch(input),
            _ => Gable(input),
        };
    }

    private static Output Overturning(ActivationInput input)
    {
        var wall = input.ToWall();
        var setback = input.Setback(wall);
        return Output.Of(wall.Overturning(setback ?? 0)) with { HingeSetback = setback, FrictionForce = input.FrictionForce(wall.Height) };
    }

    private static Output VerticalBending(ActivationInput input)
    {
        var wall = input.ToWall();
        foreach (var load in wall.Loads) Require.Between(load.Y, 0, wall.Height + 1e-9, "loads.y");
        var hinge = input.HingeHeight is { } given ? Require.Between(given, 0.001 * wall.Height, 0.999 * wall.Height, "hingeHeight") : wall.WeakestHinge();
        return Output.Of(wall.Bending(hinge)) with { HingeHeight = hinge };
    }

    private static Output HorizontalBending(ActivationInput input)
    {
        Refuse(input.Spans is not [> 0, > 0], "spans", "mechanism.calc.two-spans");
        Refuse(input.ConfinementForce is null == input.ReturnWall is null, "confinementForce", "mechanism.calc.confinement");
        var (band, first, second) = (input.ToBand(), input.Spans![0], input.Spans[1]);
        var thrust = input.ConfinementForce is { } given ? Require.NotNegative(given, "confinementForce") : band.Confinement(ReturnWall(input), input.Shape);
        var loads = (input.Loads ?? []).Select(load => load.ToLoad() with { X = Require.Between(load.Position, 0, first + second, "loads.position") });
        return Output.Of(band.Unconfined(first, second, input.Shape, thrust, loads)) with { ArchThrust = thrust };
    }

    private static RockingWall ReturnWall(ActivationInput input)
    {
        var wall = input.ReturnWall!;
        Require.Between(input.BandHeight ?? 0, 0, Require.Positive(wall.Height, "returnWall.height"), "bandHeight");
        StoreyInput[] storeys = [new(wall.Height, Require.Positive(wall.Thickness, "returnWall.thickness"))];
        return new ActivationInput(
            MechanismType.Overturning, input.UnitWeight, Require.Positive(wall.Length, "returnWall.length"), storeys, wall.Loads).ToWall();
    }

    private static Output ConfinedArch(ActivationInput input)
    {
        Refuse(input.Spans is not [> 0], "spans", "mechanism.calc.one-span");
        Refuse(input.Loads is [_, ..], "loads", "mechanism.calc.not-for-type");
        var (band, stress) = (input.ToBand(), Needed(input.HingeStress, "hingeStress"));
        var half = Require.Between(input.HalfBlockDepth ?? band.Thickness / 4, 0, band.Thickness / 2, "halfBlockDepth");
        var work = band.Confined(input.Spans![0], stress, half, Require.NotNegative(input.LineWeight, "lineWeight"), input.LineThrust, input.MidspanThrust);
        return Output.Of(work) with { ArchThrust = band.CrushingThrust(stress, half) };
    }

    private static Output Gable(ActivationInput input)
    {
        var (thickness, half) = (Needed(input.Thickness, "thickness"), Needed(input.HalfWidth, "halfWidth"));
        var gable = new Gable(
            thickness, input.Density() * thickness, half, Require.NotNegative(Require.Given(input.Rise, "rise"), "rise"),
            Require.Between(Require.Given(input.HingeAngle, "hingeAngle"), 0, 80, "hingeAngle"));
        return Output.Of(gable.Overturning(
            (input.Loads ?? []).Select(load => new PurlinLoad(Require.Between(load.Position, -half, half, "loads.position"), load.X, load.ToLoad().Weight))));
    }

    internal sealed record Output(
        double Alpha0, bool StaticallyStable, double MassFraction, double ParticipatingMass, double? Alpha0Persistent, double? CollapseDisplacement,
        double? HingeHeight = null, double? HingeSetback = null, double? FrictionForce = null, double? ArchThrust = null)
    {
        public static Output Of(Activation work)
        {
            Refuse(work.Inertia <= 0, "loads", "mechanism.calc.no-mass");
            return new(
                work.Multiplier, work.Multiplier > 0, work.MassFraction, work.ParticipatingMass,
                work.CollapseRotation is null ? null : work.PersistentMultiplier, work.CollapseDisplacement);
        }
    }
}
