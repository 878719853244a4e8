using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Services.Concrete.Frames;

/// <summary>Every check of a concrete frame. Clauses are numbered as in NTC 2018.</summary>
internal static class FrameChecks
{
    public static readonly CheckRule Cover = new("rc.cover", CheckKind.Rule, "Circolare C4.1.6.1.3", "m");
    public static readonly CheckRule Stress = new("rc.service-stress", CheckKind.Service, "NTC 4.1.2.2.5", "MPa");
    public static readonly CheckRule Cracks = new("rc.crack-width", CheckKind.Service, "NTC 4.1.2.2.4", "mm");
    public static readonly CheckRule Torsion = new("rc.torsion", CheckKind.Strength, "NTC 4.1.2.3.6", "");
    public static readonly CheckRule BarRoom = new("rc.bar-room", CheckKind.Rule, "NTC 4.1.6.1.3", "m");

    public static readonly CheckRule Sagging = new("rc.beam.sagging", CheckKind.Strength, "NTC 4.1.2.3.4", "kN·m");
    public static readonly CheckRule Hogging = new("rc.beam.hogging", CheckKind.Strength, "NTC 4.1.2.3.4", "kN·m");
    public static readonly CheckRule BeamShear = new("rc.beam.shear", CheckKind.Strength, "NTC 4.1.2.3.5.2, 7.4.4.1.1", "kN");
    public static readonly CheckRule SidewaysShear = new("rc.beam.sideways-shear", CheckKind.Strength, "NTC 4.1.2.3.5.2", "kN");
    public static readonly CheckRule Diagonals = new("rc.beam.diagonals", CheckKind.Strength, "NTC 7.4.4.1.1", "kN");
    public static readonly CheckRule SpanOverDepth = new("rc.beam.span-over-depth", CheckKind.Service, "Circolare C4.1.2.2.2", "");
    public static readonly CheckRule Deflection = new("rc.beam.deflection", CheckKind.Service, "Circolare C4.1.2.2.2", "mm");
    public static readonly CheckRule BeamLeastSteel = new("rc.beam.least-steel", CheckKind.Rule, "NTC 4.1.6.1.1, 7.4.6.2.1", "mm²");
    public static readonly CheckRule BeamMostSteel = new("rc.beam.most-steel", CheckKind.Rule, "NTC 4.1.6.1.1", "mm²");
    public static readonly CheckRule CompressionSteel = new("rc.beam.compression-steel", CheckKind.Rule, "NTC 7.4.6.2.1", "mm²");
    public static readonly CheckRule BeamBar = new("rc.beam.bar-diameter", CheckKind.Rule, "NTC 7.4.6.2.1", "mm");
    public static readonly CheckRule Bond = new("rc.beam.bars-through-joint", CheckKind.Rule, "NTC 7.4.6.2.1", "mm");
    public static readonly CheckRule StirrupSpacing = new("rc.beam.stirrup-spacing", CheckKind.Rule, "NTC 4.1.6.1.1, 7.4.6.2.1", "m");
    public static readonly CheckRule StirrupArea = new("rc.beam.least-stirrups", CheckKind.Rule, "NTC 4.1.6.1.1", "mm²/m");
    public static readonly CheckRule StirrupSize = new("rc.beam.stirrup-diameter", CheckKind.Rule, "NTC 7.4.6.2.1", "mm");
    public static readonly CheckRule BeamWidth = new("rc.beam.width", CheckKind.Rule, "NTC 7.4.6.1.1", "m");

    public static readonly CheckRule ColumnBending = new("rc.column.bending", CheckKind.Strength, "NTC 4.1.2.3.4", "kN·m");
    public static readonly CheckRule ColumnShear = new("rc.column.shear", CheckKind.Strength, "NTC 4.1.2.3.5.2, 7.4.4.2.1", "kN");
    public static readonly CheckRule ColumnAxial = new("rc.column.axial", CheckKind.Strength, "NTC 7.4.4.2.1", "");
    public static readonly CheckRule Slenderness = new("rc.column.slenderness", CheckKind.Rule, "NTC 4.1.2.3.9.2", "");
    public static readonly CheckRule Buckling = new("rc.column.buckling", CheckKind.Strength, "NTC 4.1.2.3.9.3", "kN");
    public static readonly CheckRule ColumnDuctility = new("rc.column.ductility", CheckKind.Rule, "NTC 7.4.6.2.2", "");
    public static readonly CheckRule Confinement = new("rc.column.confinement", CheckKind.Rule, "NTC 7.4.6.2.2", "");
    public static readonly CheckRule HoopArea = new("rc.column.least-hoops", CheckKind.Rule, "NTC 7.4.6.2.2", "mm²/m");
    public static readonly CheckRule ColumnSteel = new("rc.column.steel", CheckKind.Rule, "NTC 4.1.6.1.2, 7.4.6.2.2", "mm²");
    public static readonly CheckRule ColumnBar = new("rc.column.bar-diameter", CheckKind.Rule, "NTC 4.1.6.1.2", "mm");
    public static readonly CheckRule BarGap = new("rc.column.bar-spacing", CheckKind.Rule, "NTC 4.1.6.1.2, 7.4.6.2.2", "m");
    public static readonly CheckRule HoopSpacing = new("rc.column.hoop-spacing", CheckKind.Rule, "NTC 4.1.6.1.2, 7.4.6.2.2", "m");
    public static readonly CheckRule HoopSize = new("rc.column.hoop-diameter", CheckKind.Rule, "NTC 4.1.6.1.2, 7.4.6.2.2", "mm");
    public static readonly CheckRule ColumnSide = new("rc.column.side", CheckKind.Rule, "NTC 7.4.6.1.2", "m");

    public static readonly CheckRule StrongColumn = new("rc.joint.strong-column", CheckKind.Strength, "NTC 7.4.4.2.1", "kN·m");
    public static readonly CheckRule JointStruts = new("rc.joint.struts", CheckKind.Strength, "NTC 7.4.4.3.1", "kN");
    public static readonly CheckRule JointHoops = new("rc.joint.hoops", CheckKind.Strength, "NTC 7.4.4.3.1", "mm²");
    public static readonly CheckRule JointLeastHoops = new("rc.joint.least-hoops", CheckKind.Rule, "NTC 7.4.6.2.3", "mm²/m");
    public static readonly CheckRule JointSpacing = new("rc.joint.hoop-spacing", CheckKind.Rule, "NTC 7.4.6.2.3", "m");
}
