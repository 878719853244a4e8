using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;
using ReconstructionSuite.Engine.Structure.Existing.Frames;

namespace ReconstructionSuite.Services.Concrete.Existing;

/// <summary>Two moments against their resistances under one axial force, in kN·m. NTC [4.1.19], with a straight line for the uneven bars of a beam.</summary>
internal readonly record struct Interaction(double N, double My, double Mz, double ResistanceY, double ResistanceZ, double Exponent)
{
    /// <summary>The resistance of the section itself, in place of the formula.</summary>
    public double? Exact { get; init; }

    public double Moment => double.Hypot(My, Mz);

    /// <summary>In the direction of the acting moment.</summary>
    public double Resistance => Exact ?? (Mz == 0 ? ResistanceY : ResistanceY > 0 && ResistanceZ > 0 ? Moment / Share : 0);

    public double Utilisation => Mz == 0 ? CheckRule.Utilisation(My, ResistanceY) : CheckRule.Utilisation(Share, 1);

    private double Share => Math.Pow(Math.Pow(Math.Abs(My) / ResistanceY, Exponent) + Math.Pow(Math.Abs(Mz) / ResistanceZ, Exponent), 1 / Exponent);

    public static Interaction Of(BarredSection section, bool isColumn, StrengthBasis basis, double n, double my, double mz)
    {
        var aboutY = section.Moment(basis, BendingAxis.Y, my >= 0, n);
        if (Math.Abs(mz) < AssessedMember.Negligible) return new(n, my, 0, aboutY, 0, 1);

        var exponent = isColumn ? ColumnRules.InteractionExponent(n / section.SquashLoad(basis)) : 1;
        return new(n, my, mz, aboutY, section.Moment(basis, BendingAxis.Z, mz >= 0, n), exponent);
    }

    public Working Explain(Working working, BarredSection section, StrengthBasis basis)
    {
        Describe(working, section, basis)
            .Given("kj", section.JacketFactor, "", "existing-rc.symbol.jacket-factor")
            .Given("N", N, "kN", "concrete.symbol.axial")
            .Given("My", My, "kN·m", "existing-rc.symbol.moment-y")
            .Given("MRy", ResistanceY, "kN·m", "existing-rc.symbol.resistance-y");
        if (Mz == 0) return working;

        working.Given("Mz", Mz, "kN·m", "rc.symbol.design-moment-z").Given("MRz", ResistanceZ, "kN·m", "rc.symbol.resisting-z");
        if (Exact is { } exact) return working.Given("MRd", exact, "kN·m", "existing-rc.symbol.exact");

        return Resistance == 0 ? working : working
            .Given("α", Exponent, "", "existing-rc.symbol.exponent")
            .Step("MEd", "√({My}^2 + {Mz}^2)", Moment, "kN·m", "concrete.symbol.moment")
            .Step("MRd", "{MEd} / ((|{My}| / {MRy})^{α} + (|{Mz}| / {MRz})^{α})^(1 / {α})", Resistance, "kN·m", "concrete.symbol.moment-resistance");
    }

    public static Working Describe(Working working, BarredSection section, StrengthBasis basis) => working
        .Given("b", section.Width, "m", "concrete.symbol.width")
        .Given("h", section.Depth, "m", "concrete.symbol.depth")
        .Given("As", section.SteelArea, "mm²", "concrete.symbol.steel")
        .Given("fc", section.Strengths(basis).Fcd, "MPa", "existing-rc.symbol.concrete")
        .Given("fy", section.Strengths(basis).Fyd, "MPa", "existing-rc.symbol.steel")
        .Given("kc", section.Confinement.StrengthRatio, "", "existing-rc.symbol.confined");
}
