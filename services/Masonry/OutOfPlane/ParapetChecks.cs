using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Masonry.Checking;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry.OutOfPlane;

/// <summary>The foot of a parapet, a cantilever under the earthquake, or under wind and the thrust of people.</summary>
internal sealed class ParapetChecks(MasonryBuilding building, ModelParapet parapet)
{
    /// <summary>On a taller wall the thrust acts at this height, m. NTC 3.1.4.3.</summary>
    private const double HandHeight = 1.2;

    public static readonly CheckRule Seismic = new("masonry.parapet.seismic", CheckKind.Strength, "NTC 7.2.3", "kN·m");
    private static readonly CheckRule Static = new("masonry.parapet.static", CheckKind.Strength, "NTC 3.1.4.3, 3.3, 4.5.6.2", "kN·m");

    public MasonryType Type { get; } = building.Types[parapet.Type];

    public PierSection Section => new(parapet.From.DistanceTo(parapet.To), Type.Thickness);

    /// <param name="steelArea">mm² of vertical bars; null for plain masonry.</param>
    public IEnumerable<Check> All(double? steelArea) => [Shaken(steelArea), Pushed(steelArea)];

    public Check Shaken(double? steelArea)
    {
        var working = Start();
        var acceleration = working.Acceleration(building, building.Carried(Type, 2 * parapet.Height, parapet.Base + parapet.Height / 2));
        var weight = Type.WeightPerArea * Section.Length * parapet.Height;
        var wall = new ShakenWall(parapet.Height, WallSupport.Cantilever, weight, acceleration, NonStructural.CantileverFactor);
        var moment = wall.Moment(weight, HingedWall.Tolerance(parapet.Height));
        working.Given("w", Type.WeightPerArea, "kPa", "masonry.symbol.wall-weight")
            .Step("N", "{w} · {l} · {h}", weight, "kN", "masonry.symbol.n-base")
            .Given("qa", wall.Qa, "", "masonry.symbol.qa")
            .Step("M", "{Sa} · {N} / {qa} · {h} / 2 + {N} · {h} / 200", moment, "kN·m", "masonry.symbol.moment");
        var section = BendingSection.OutOfPlane(Section, steelArea, Type.Seismic);
        return Seismic.Apply(parapet.Id, "SLV", moment, section.Resistance(weight), section.Show(working, weight, "{t}", "{l}"));
    }

    /// <summary>Overturning: the weight is factored as for equilibrium, and the finishes are left out.</summary>
    public Check Pushed(double? steelArea)
    {
        var gamma = PartialFactors.Of(building.Edition, FactorSet.EQU);
        var people = ImposedLoads.Of(building.Edition, parapet.Serves);
        var pressure = MasonryWall.FreeStandingPressure * building.Loads.Climate.PeakWindPressure;
        var thrust = people.Horizontal * Section.Length * Math.Min(parapet.Height, HandHeight);
        var wind = pressure * Section.Length * parapet.Height * parapet.Height / 2;
        var weight = gamma.G1.Favourable * Type.Properties.UnitWeight * Section.Area * parapet.Height;
        var (thrustLeading, windLeading) = (thrust + PsiFactors.Wind.Psi0 * wind, wind + people.Psi.Psi0 * thrust);
        var moment = gamma.Q * Math.Max(thrustLeading, windLeading) + weight * HingedWall.Tolerance(parapet.Height);
        var working = Start().Given("Hk", people.Horizontal, "kN/m", "masonry.symbol.thrust")
            .Given("p", pressure, "kPa", "masonry.symbol.parapet-wind")
            .Step("MH", "{Hk} · {l} · min({h}, 1.2)", thrust, "kN·m", "masonry.symbol.thrust-moment")
            .Step("Mv", "{p} · {l} · {h}^2 / 2", wind, "kN·m", "masonry.symbol.wind-moment")
            .Given("ψ0", people.Psi.Psi0, "", "masonry.symbol.psi0")
            .Given("w", Type.Properties.UnitWeight, "kN/m³", "masonry.symbol.unit-weight")
            .Step("N", "0.9 · {w} · {l} · {t} · {h}", weight, "kN", "masonry.symbol.n-base")
            .Step("M", "1.5 · max({MH} + 0.6 · {Mv}, {Mv} + {ψ0} · {MH}) + {N} · {h} / 200", moment, "kN·m", "masonry.symbol.moment");
        var section = BendingSection.OutOfPlane(Section, steelArea, Type.Static);
        return Static.Apply(parapet.Id, "SLU EQU", moment, section.Resistance(weight), section.Show(working, weight, "{t}", "{l}"));
    }

    private Working Start() => new Working().Section(Section).Given("h", parapet.Height, "m", "masonry.symbol.parapet-height");
}
