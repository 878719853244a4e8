using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Concrete.Frames;

/// <summary>The resistances of a beam's end, kN·m.</summary>
public readonly record struct EndMoments(double Sagging, double Hogging);

/// <summary>The shears that the hinges of a beam add all along it, kN, each as a magnitude.</summary>
/// <param name="StartHogging">In the sway that hogs the start and sags the end.</param>
public readonly record struct HingeShears(double StartHogging, double EndHogging);

/// <summary>Capacity design (gerarchia delle resistenze) of a concrete frame, in kN and m. NTC §7.4.4, with the factors γRd of Tab. 7.2.I.</summary>
public sealed record CapacityDesign(CodeEdition Edition, Ductility Class)
{
    public bool IsDissipative => Class != Ductility.None;

    public bool Is2018 => Edition == CodeEdition.NTC2018;

    public double BeamShearFactor => Class == Ductility.A ? 1.2 : Is2018 ? 1.1 : 1;

    public double ColumnBendingFactor => Class == Ductility.A || Is2018 ? 1.3 : 1.1;

    public double ColumnShearFactor => Class == Ductility.A ? 1.3 : 1.1;

    /// <summary>NTC 2008 asks for no check in class B, and the factor of its beams stands in.</summary>
    public double JointFactor => BeamShearFactor;

    /// <summary>The highest ν of a column in the earthquake. §7.4.4.2.1.</summary>
    public double AxialLimit => Class == Ductility.A ? 0.55 : 0.65;

    /// <summary>ν.</summary>
    public static double AxialRatio(ConcreteProperties concrete, double area, double axialForce) => axialForce / (area * Units.MPaToKPa(concrete.Fcd));

    /// <summary>The shear of a class A beam above which a reversal needs diagonal bars. [7.4.1].</summary>
    /// <param name="reversal">The least shear over the greatest.</param>
    public static double ReversalLimit(ConcreteProperties concrete, double width, double effectiveDepth, double reversal) =>
        reversal < -0.5 ? (2 - Math.Abs(reversal)) * Units.MPaToKPa(concrete.Fctd) * width * effectiveDepth : double.PositiveInfinity;

    /// <summary>[7.4.2], for the mm² of each of the two sets at 45 degrees.</summary>
    public static double DiagonalResistance(ConcreteProperties concrete, double area) => Units.BarForce(area, concrete.Fyd) / Math.Sqrt(2);

    /// <summary>§7.4.4.1.1.</summary>
    public HingeShears BeamShears(EndMoments start, EndMoments end, double clearSpan) =>
        new(BeamShearFactor * (start.Hogging + end.Sagging) / clearSpan, BeamShearFactor * (start.Sagging + end.Hogging) / clearSpan);

    /// <summary>The right side of [7.4.4].</summary>
    public double RequiredColumnSum(double beamSum) => ColumnBendingFactor * beamSum;

    /// <summary>Mi,d of [7.4.5]: under NTC 2018, no more than the beams of the joint can put on the column.</summary>
    public double ColumnEndMoment(double resistance, double beamSum, double columnSum) =>
        Is2018 && beamSum < columnSum ? resistance * beamSum / columnSum : resistance;

    /// <summary>[7.4.5].</summary>
    public double ColumnShear(double top, double bottom, double freeLength) => ColumnShearFactor * (top + bottom) / freeLength;

    /// <summary>Class A checks every joint. NTC 2018 also checks those not fully confined, in class B and, by §7.4.1, in a non-dissipative frame.</summary>
    public bool ChecksJoint(bool fullyConfined) => Class == Ductility.A || (Is2018 && !fullyConfined);
}
