using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry.Infills;

/// <summary>What bends an infill, in each metre of the strips that span.</summary>
/// <param name="Moment">kN·m/m.</param>
/// <param name="Reaction">At one edge, kN/m.</param>
/// <param name="Explain">Ends with M.</param>
internal sealed record InfillAction(string Combination, DesignSituation Situation, double Moment, double Reaction, Func<Working> Explain);

/// <summary>The earthquake on an infill, and the wind with the thrust of people.</summary>
internal sealed class InfillLoads(MasonryBuilding building, ModelInfill infill, MasonryType type, ImposedLoad crowd)
{
    /// <summary>A level span shares the thrust of people over this much of its height, m.</summary>
    private const double ThrustSpread = 2 * ImposedLoads.ThrustHeight;

    private bool InFrame => building.Edition == CodeEdition.NTC2018
        && building.Analysis.Behaviour.System is LateralSystem.ConcreteFrame or LateralSystem.SteelFrame or LateralSystem.TimberFrame;

    public InfillAction[] On(InfillSpan span) => [Shaken(span), Pushed(span)];

    public InfillAction On(InfillSpan span, DesignSituation situation) => situation == DesignSituation.Seismic ? Shaken(span) : Pushed(span);

    private static Working Start(InfillSpan span) => new Working()
        .Given("L", span.Length, "m", span.Upright ? "infill.symbol.height" : "infill.symbol.length")
        .Given("k", span.Gathered, "", "infill.symbol.gathered");

    /// <summary>With the cracked modulus, the worse of the building's two periods, and no credit for a period beyond resonance.</summary>
    private InfillAction Shaken(InfillSpan span)
    {
        var modulus = type.Properties.ElasticModulus * (building.Typed.Analysis.CrackedStiffness ?? WallFrame.DefaultCracking);
        var own = ShakenWall.Period(span.Length, type.Thickness, type.WeightPerArea / type.Thickness, modulus);
        var elevation = Math.Min(building.Height, building.Model.Storeys[infill.Storey].Base + infill.Height / 2);
        var element = new[] { building.Analysis.PeriodX, building.Analysis.PeriodY }
            .Select(period => new CarriedElement(Math.Min(own, period), elevation, period, building.Height)).MaxBy(Acceleration);
        var pressure = NonStructural.Force(Acceleration(element), type.WeightPerArea, InfillResistance.BehaviourFactor);
        var moment = span.Gathered * pressure * span.Length * span.Length / 8;
        return new("SLV", DesignSituation.Seismic, moment, span.Gathered * pressure * span.Length / 2, () => Start(span)
            .Given("agS", building.AgS, "g", "masonry.symbol.ags")
            .Given("Z", element.Elevation, "m", "masonry.symbol.elevation")
            .Given("H", element.BuildingHeight, "m", "masonry.symbol.building-height")
            .Given("Ta", element.Period, "s", "masonry.symbol.panel-period")
            .Given("T1", element.BuildingPeriod, "s", "masonry.symbol.building-period")
            .Given("Sa", Acceleration(element), "g", InFrame ? "infill.symbol.sa-frame" : "infill.symbol.sa")
            .Given("w", type.WeightPerArea, "kPa", "masonry.symbol.wall-weight")
            .Step("M", "{k} · {Sa} · {w} / 2 · {L}^2 / 8", moment, "kN·m/m", "infill.symbol.seismic-moment"));
    }

    private double Acceleration(CarriedElement element) =>
        InFrame ? NonStructural.AccelerationInFrame(building.Hazard, element) : NonStructural.Acceleration(building.Hazard, element);

    /// <summary>The two largest moments are added, although they are not quite at one section.</summary>
    private InfillAction Pushed(InfillSpan span)
    {
        var (climate, length) = (building.Loads.Climate, span.Length);
        var wind = infill.OuterArea > 0 ? climate.OuterWallWind : climate.InnerWallWind;
        var hand = Math.Min(ImposedLoads.ThrustHeight, length / 2);
        var thrustMoment = crowd.Horizontal * (span.Upright ? hand * (1 - hand / length) : length * length / 8 / Math.Min(ThrustSpread, infill.Height));
        var thrustReaction = crowd.Horizontal * (span.Upright ? 1 - hand / length : length / 2 / Math.Min(ThrustSpread, infill.Height));
        var moment = span.Gathered * Together(wind * length * length / 8, thrustMoment);
        return new("SLU", DesignSituation.Static, moment, span.Gathered * Together(wind * length / 2, thrustReaction), () => Start(span)
            .Given("p", wind, "kPa", "infill.symbol.wind")
            .Step("Mv", "{p} · {L}^2 / 8", wind * length * length / 8, "kN·m/m", "masonry.symbol.wind-moment")
            .Given("Hk", crowd.Horizontal, "kN/m", "masonry.symbol.thrust")
            .Given("MH", thrustMoment, "kN·m/m", "masonry.symbol.thrust-moment")
            .Given("ψ0", crowd.Psi.Psi0, "", "masonry.symbol.psi0")
            .Step("M", "1.5 · {k} · max({MH} + 0.6 · {Mv}, {Mv} + {ψ0} · {MH})", moment, "kN·m/m", "masonry.symbol.moment"));
    }

    private double Together(double wind, double thrust) =>
        PartialFactors.Of(building.Edition, FactorSet.A1).Q * Math.Max(thrust + PsiFactors.Wind.Psi0 * wind, wind + crowd.Psi.Psi0 * thrust);
}
