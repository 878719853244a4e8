using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Mechanisms;
using static ReconstructionSuite.Engine.Procedures.Mechanisms.ActivationInput;

namespace ReconstructionSuite.Engine.Procedures.Mechanisms;

internal sealed class TieRodProcedure : Procedure<TieRodProcedure.Input, TieRodProcedure.Output>
{
    public override string Name => "mechanism.tie-rod";

    protected override Output Compute(Input input, ProcedureContext context)
    {
        var resistances = Rod(input).Resistances(new TieSeat(
            Require.Positive(input.WallThickness, "wallThickness"), Require.Positive(input.ShearStrength, "shearStrength"),
            Require.Positive(input.CompressiveStrength, "compressiveStrength"), Require.NotNegative(input.VerticalStress, "verticalStress")));
        var output = new Output(new(resistances.Rod, resistances.Punching, resistances.Bearing, resistances.Plate), resistances.Least, resistances.Governing);
        if (input.Wall is not { } given) return output;

        Refuse(given.Type != MechanismType.Overturning, "wall.type", "mechanism.calc.overturning");
        var wall = given.ToWall();
        var (work, height) = (wall.Overturning(given.Setback(wall) ?? 0), Needed(input.TieHeight, "tieHeight"));
        Require.Between(height, 0, wall.Height + 1e-9, "tieHeight");
        var alpha = Needed(input.Demand, "demand") * work.MassFraction * Needed(input.ConfidenceFactor, "confidenceFactor");
        var force = Math.Max(0, alpha - work.Multiplier) * work.Inertia / height;
        var count = Math.Ceiling(force / resistances.Least);
        var tied = work.With(new(0, height) { Tie = count * resistances.Least }, height, 0);
        return output with { RequiredAlpha = alpha, RequiredForce = force, TieCount = count, Alpha0WithTies = tied.Multiplier };
    }

    private static TieRod Rod(Input input)
    {
        var plate = new AnchorPlate
        {
            Width = Require.Positive(input.PlateWidth, "plateWidth") / 1000,
            Height = Require.Positive(input.PlateHeight, "plateHeight") / 1000,
            Thickness = Require.Positive(input.PlateThickness, "plateThickness"),
        };
        var yield = Require.Positive(input.YieldStrength, "yieldStrength");
        return new(Require.Positive(input.Diameter, "diameter"), yield, plate, Needed(input.PlateYieldStrength ?? yield, "plateYieldStrength"))
        {
            Thread = input.ThreadArea is null ? null : new(Needed(input.ThreadArea, "threadArea"), Needed(input.TensileStrength, "tensileStrength")),
        };
    }

    internal sealed record Input(
        double Diameter, double YieldStrength, double PlateWidth, double PlateHeight, double PlateThickness, double WallThickness, double ShearStrength,
        double CompressiveStrength, double? ThreadArea = null, double? TensileStrength = null, double? PlateYieldStrength = null, double VerticalStress = 0,
        ActivationInput? Wall = null, double? TieHeight = null, double? Demand = null, double? ConfidenceFactor = null);

    internal sealed record Modes(double Rod, double Punching, double Bearing, double Plate);

    internal sealed record Output(
        Modes Resistances, double Resistance, TieFailure Governing, double? RequiredAlpha = null, double? RequiredForce = null, double? TieCount = null,
        double? Alpha0WithTies = null);
}
