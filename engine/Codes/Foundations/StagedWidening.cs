namespace ReconstructionSuite.Engine.Codes.Foundations;

/// <summary>A metre of a strip with a new beam on each side. The beams start unloaded, so they share only the load that comes after them.</summary>
/// <param name="Width">Of the old footing, m.</param>
/// <param name="Kept">The load that it had when the beams were cast, kN/m.</param>
/// <param name="Added">kN/m.</param>
public readonly record struct StagedWidening(double Width, double Kept, double Added)
{
    /// <summary>kPa.</summary>
    public double PressureBefore => Kept / Width;

    public double PressureUnderNew(double sideWidth) => Added / (Width + 2 * sideWidth);

    public double PressureUnderOld(double sideWidth) => PressureBefore + PressureUnderNew(sideWidth);

    /// <summary>By how much the pressure under the old footing exceeds the mean over the whole width.</summary>
    public double Surplus(double sideWidth) => PressureUnderOld(sideWidth) - (Kept + Added) / (Width + 2 * sideWidth);

    /// <summary>Of each beam, m. Null if no width will do, since the old load alone uses up the design pressure.</summary>
    public double? RequiredSideWidth(double designPressure) =>
        PressureBefore >= designPressure ? null : Math.Max(0, (Added / (designPressure - PressureBefore) - Width) / 2);
}
