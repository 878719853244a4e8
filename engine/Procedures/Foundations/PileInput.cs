using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;

namespace ReconstructionSuite.Engine.Procedures.Foundations;

internal sealed record PileInput(
    double Diameter, double? Length = null, PileInstallation? Installation = null, int Verticals = 1, double? WaterDepth = null,
    PileLayerInput[]? Layers = null, double? BaseNq = null, PileLateralInput? Lateral = null, PileSectionInput? Section = null, PileLoadInput? Load = null);

internal sealed record PileLayerInput(double Thickness, double UnitWeight, double? UndrainedStrength = null, double? Alpha = null, double? Beta = null);

internal enum PileHeadInput { Free, Fixed }

internal sealed record PileLateralInput(
    PileHeadInput Head, double YieldMoment, double Eccentricity = 0, double? UndrainedStrength = null, double? FrictionAngle = null,
        double? UnitWeight = null);

internal sealed record PileSectionInput(
    double Fck, int BarCount, double BarDiameter, double BarCircleRadius, double Fyk = ConcreteProperties.B450C, double? HoopDiameter = null,
    double? HoopSpacing = null, double? CotTheta = null, double? EffectiveDepth = null);

internal sealed record PileLoadInput(double Axial = 0, double MomentX = 0, double MomentY = 0, double Shear = 0);
