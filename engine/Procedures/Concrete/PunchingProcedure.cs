using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;

namespace ReconstructionSuite.Engine.Procedures.Concrete;

public sealed class PunchingProcedure : Procedure<PunchingProcedure.Input, PunchingProcedure.Output>
{
    public override string Name => "rc.punching";

    protected override Output Compute(Input input, ProcedureContext context)
    {
        var slab = new Punching(
            input.Position,
            Require.Between(input.ColumnC1, 0.02, 20, "columnC1"),
            Require.Between(input.ColumnC2, 0.02, 20, "columnC2"),
            Require.Between(input.EffectiveDepth, 0.02, 10, "effectiveDepth"),
            new ConcreteProperties(Require.Between(input.Fck, 5, 90, "fck")),
            Require.Between(input.SteelRatioY, 0, 0.1, "steelRatioY"),
            Require.Between(input.SteelRatioZ, 0, 0.1, "steelRatioZ"))
        {
            AlphaCc = Require.Between(input.AlphaCc, 0.5, 1, "alphaCc"),
            CrushingFactor = Require.Between(input.CrushingFactor, 0.1, 1, "crushingFactor"),
            InPlaneStress = Require.Between(input.InPlaneStress, -input.Fck, input.Fck, "inPlaneStress"),
        };
        var force = Require.Between(input.Beta ?? slab.SimpleBeta, 1, 20, "beta") * Require.NotNegative(input.Force, "force");
        var (face, control) = (slab.Stress(force, slab.ColumnPerimeter), slab.Stress(force, slab.ControlPerimeter));
        var used = CheckRule.Utilisation(control, slab.ConcreteResistance);
        var output = new Output(
            slab.ColumnPerimeter, slab.ControlPerimeter, face, control, slab.CrushingResistance, slab.ConcreteResistance,
            CheckRule.Utilisation(face, slab.CrushingResistance), used, !CheckRule.Passes(used))
        {
            OuterPerimeter = slab.ConcreteResistance > 0 ? slab.OuterPerimeter(force) : null,
        };
        if (input.Reinforcement is not { } given) return output;

        var rings = new PunchingRings(
            Require.NotNegative(given.AreaPerRing, "reinforcement.areaPerRing"),
            Require.Between(given.RadialSpacing, 0.01, 10, "reinforcement.radialSpacing"),
            Require.Between(given.Fyk, 100, 1000, "reinforcement.fyk"),
            Require.Between(given.Angle, 30, 90, "reinforcement.angle"));
        return output with
        {
            ReinforcedResistance = slab.ReinforcedResistance(rings),
            RequiredAreaPerRing = slab.RequiredArea(control, rings),
            BeyondReinforcementCap = !CheckRule.Passes(used / Punching.GreatestGain),
        };
    }

    public sealed record Rings(double AreaPerRing, double RadialSpacing, double Fyk = ConcreteProperties.B450C, double Angle = 90);

    public sealed record Input
    {
        public required ColumnPosition Position { get; init; }

        public required double ColumnC1 { get; init; }

        public required double ColumnC2 { get; init; }

        public required double EffectiveDepth { get; init; }

        public required double Fck { get; init; }

        public double AlphaCc { get; init; } = Punching.DefaultAlphaCc;

        public required double SteelRatioY { get; init; }

        public required double SteelRatioZ { get; init; }

        public double InPlaneStress { get; init; }

        public required double Force { get; init; }

        public double? Beta { get; init; }

        public double CrushingFactor { get; init; } = Punching.DefaultCrushingFactor;

        public Rings? Reinforcement { get; init; }
    }

    public sealed record Output(
        double ColumnPerimeter, double ControlPerimeter, double FaceStress, double ControlStress, double CrushingResistance, double ConcreteResistance,
        double FaceUtilisation, double ConcreteUtilisation, bool ReinforcementNeeded)
    {
        public double? ReinforcedResistance { get; init; }

        public double? RequiredAreaPerRing { get; init; }

        public double? OuterPerimeter { get; init; }

        /// <summary>The stress on u1 is above 1.5 vRd,c, which no reinforcement may make up for.</summary>
        public bool? BeyondReinforcementCap { get; init; }
    }
}
