using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Procedures.Steel;

internal sealed class MemberProcedure : Procedure<MemberProcedure.Input, MemberProcedure.Output>
{
    public override string Name => "steel.member";

    protected override Output Compute(Input input, ProcedureContext context)
    {
        var (section, forces) = (input.Section.Section(), input.Forces ?? new());
        var steel = new SteelGrade(Require.Between(input.Fy, 100, 700, "fy"), Fu: 0, WeldFactor: 0)
        {
            GammaM0 = Require.Positive(input.GammaM0, "gammaM0"),
            GammaM1 = Require.Positive(input.GammaM1, "gammaM1"),
        };
        var (inCompression, inBending) = (SectionClass.InCompression(section, steel), SectionClass.InBending(section, steel));
        var resistance = new SectionResistance(section, steel, forces.Axial > 0 ? inCompression : inBending);
        if (resistance.Class == SectionClass.Slender) throw new BadInputException("section", Messages.Get("steel.input.slender"));
        if (forces.Shear != 0 && SectionClass.WebBucklesInShear(section, steel))
        {
            throw new BadInputException("section", Messages.Get("steel.input.slender-web"));
        }

        var reduced = resistance.MomentYWithShear(SectionResistance.ShearLoss(Math.Abs(forces.Shear) / resistance.ShearZ))
            * resistance.LeftAboutY(Math.Abs(forces.Axial) / resistance.Axial);
        var lateral = input.Ltb?.Of(resistance);
        var output = new Output(inCompression, inBending, resistance.Axial, resistance.ShearZ, resistance.MomentY, reduced)
        {
            CriticalMoment = lateral?.CriticalMoment,
            LtbSlenderness = lateral?.Slenderness,
            ChiLT = lateral?.Chi,
            LtbResistance = lateral?.Moment,
        };
        if (input is { BucklingLengthY: null, BucklingLengthZ: null } || inCompression == SectionClass.Slender) return output;

        // An axis without a length is held, as if its length were none.
        var column = new BeamColumn(
            resistance,
            FlexuralBuckling.AboutY(section, steel, input.BucklingLengthY is { } aboutY ? Require.Positive(aboutY, "bucklingLengthY") : 0),
            FlexuralBuckling.AboutZ(section, steel, input.BucklingLengthZ is { } aboutZ ? Require.Positive(aboutZ, "bucklingLengthZ") : 0),
            lateral?.Chi ?? 1);
        return output with
        {
            CurveY = column.AboutY.Curve.ToString().ToLowerInvariant(),
            CurveZ = column.AboutZ.Curve.ToString().ToLowerInvariant(),
            ChiY = column.AboutY.Chi,
            ChiZ = column.AboutZ.Chi,
            BucklingResistance = column.BucklingResistance,
            StabilityUtilisation = input.Forces is null ? null : column.Utilisation(Math.Max(0, forces.Axial), forces.MomentY, forces.MomentZ),
        };
    }

    internal enum LateralMethod { General, Rolled }

    internal sealed record ForcesInput(double Axial = 0, double MomentY = 0, double MomentZ = 0, double Shear = 0);

    internal sealed record LateralInput(
        double? Length = null, double C1 = 1, double? CriticalMoment = null, LateralMethod Method = LateralMethod.General, double Kc = 1)
    {
        public LateralBuckling Of(SectionResistance resistance)
        {
            var critical = CriticalMoment is { } given
                ? Require.Positive(given, "ltb.criticalMoment")
                : LateralBuckling.Critical(
                    resistance.Section, Require.Positive(Require.Given(Length, "ltb.length"), "ltb.length"), Require.Positive(C1, "ltb.c1"));
            return new(resistance, critical) { Rolled = Method == LateralMethod.Rolled ? Require.Between(Kc, 0.5, 1, "ltb.kc") : null };
        }
    }

    internal sealed record Input(
        SectionInput Section, double Fy, double GammaM0 = SteelGrade.GammaM, double GammaM1 = SteelGrade.GammaM, ForcesInput? Forces = null,
        double? BucklingLengthY = null, double? BucklingLengthZ = null, LateralInput? Ltb = null);

    internal sealed record Output(
        int ClassCompression, int ClassBending, double AxialResistance, double ShearResistance, double MomentResistanceY, double ReducedMomentResistanceY,
        string? CurveY = null, string? CurveZ = null, double? ChiY = null, double? ChiZ = null, double? BucklingResistance = null,
        double? CriticalMoment = null, double? LtbSlenderness = null, double? ChiLT = null, double? LtbResistance = null, double? StabilityUtilisation = null);
}
