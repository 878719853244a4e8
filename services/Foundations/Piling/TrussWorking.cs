using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;

namespace ReconstructionSuite.Services.Foundations.Piling;

internal static class TrussWorking
{
    /// <summary>The two sides of the truss. The working must already have the effective depth d_e.</summary>
    /// <param name="width">The symbol of the web's width.</param>
    public static Working Add(Working working, string width, ConcreteProperties concrete, double stirrups, TrussResistance truss) => working
        .Given("A_sw/s", stirrups, "mm²/m", "pile.symbol.stirrups")
        .Given("f_yd", concrete.Fyd, "MPa", "pile.symbol.fyd")
        .Given("f_cd", concrete.Fcd, "MPa", "pile.symbol.fcd")
        .Given("cotθ", truss.CotTheta, "", "pile.symbol.strut-slope")
        .Step("V_Rsd", "0.9 · {d_e} · {A_sw/s} · {f_yd} · {cotθ} / 1000", truss.Steel, "kN", "pile.symbol.stirrup-resistance")
        .Step("V_Rcd", $"0.9 · {{d_e}} · {{{width}}} · 500 · {{f_cd}} · {{cotθ}} / (1 + {{cotθ}}^2)", truss.Struts, "kN", "pile.symbol.strut-resistance");
}
