using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Concrete.Cantilevers;

/// <summary>What acts on a concrete parapet, and through its root on the wall below.</summary>
internal static class ParapetLoads
{
    /// <summary>The net pressure coefficient near the free end of a parapet. Circolare C3.3.8.</summary>
    private const double WindCoefficient = 2.1;

    /// <summary>The wind and the thrust of people, both leading.</summary>
    public static RootAction Static(ConcreteBuilding building, ModelParapet parapet)
    {
        var windy = building.Actions.Combinations(CombinationKind.Ultimate).MaxBy(building.WindFactor)!;
        var factor = building.WindFactor(windy);
        var thrust = ImposedLoads.Of(building.Edition, parapet.Serves).Horizontal;
        return AtRoot(windy.Name, parapet.Height, factor * WindCoefficient * building.Loads.Climate.PeakWindPressure, factor * thrust);
    }

    public static RootAction Seismic(ConcreteBuilding building, ModelParapet parapet)
    {
        var weight = building.WeightOf(building.Typed.WallTypes[parapet.Type]);
        var inertia = NonStructural.Force(building.Acceleration(parapet.Base + parapet.Height / 2), weight, NonStructural.CantileverFactor);
        return AtRoot(nameof(LimitState.SLV), parapet.Height, inertia, 0);
    }

    public static RootAction[] Both(ConcreteBuilding building, ModelParapet parapet) => [Static(building, parapet), Seismic(building, parapet)];

    /// <summary>The concrete parapets that stand along a wall.</summary>
    public static IEnumerable<ModelParapet> On(ConcreteBuilding building, ModelWall wall) =>
        building.Model.Parapets.Where(
            parapet => building.IsConcrete(building.Typed.WallTypes[parapet.Type]) && Seat(parapet, wall).Length > wall.Thickness);

    /// <summary>The stretch of a parapet that stands on a wall.</summary>
    public static Interval Seat(ModelParapet parapet, ModelWall wall) =>
        parapet.Storey == wall.Storey ? WallSeats.Standing(new Segment(parapet.From, parapet.To), wall.Axis, wall.Reach) : default;

    private static RootAction AtRoot(string combination, double height, double pressure, double thrust)
    {
        var moment = pressure * height * height / 2 + thrust * Math.Min(height, ImposedLoads.ThrustHeight);
        return new(combination, pressure * height + thrust, moment, () => new Working()
            .Given("p", pressure, "kPa", "concrete.symbol.pressure")
            .Given("Hd", thrust, "kN/m", "concrete.symbol.thrust")
            .Given("L", height, "m", "concrete.symbol.projection")
            .Step("MEd", "{p} · {L}^2 / 2 + {Hd} · min({L}, 1.2)", moment, "kN·m/m", "concrete.symbol.moment"));
    }
}
