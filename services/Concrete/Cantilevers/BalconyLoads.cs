using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;

namespace ReconstructionSuite.Services.Concrete.Cantilevers;

internal static class BalconyLoads
{
    /// <summary>The fixing moment about the mid-plane of its wall or beam, in each metre.</summary>
    public static double AboutAxis(ConcreteBuilding building, ModelBalcony balcony, ModelLine wall, LoadCombination combination)
    {
        var root = AtRoot(building, balcony, combination);
        return root.M + root.V * wall.Thickness / 2;
    }

    /// <summary>The imposed load is the worse of two: spread, with the thrust on the railing, or concentrated at the tip of a metre's width.</summary>
    public static RootAction AtRoot(ConcreteBuilding building, ModelBalcony balcony, LoadCombination combination)
    {
        var (loads, span, factors) = (building.Loads.AreaLoads[balcony.Id], balcony.Projection, combination.Factors);
        var (imposed, snow) = (factors[loads.ImposedCase], factors[building.Loads.Cases.Index().First(load => load.Item.Kind == LoadKind.Snow).Index]);
        var lasting = factors[0] * loads.G1 + factors[1] * loads.G2 + snow * loads.Snow;
        var railing = factors[1] * building.Typed.BalconyTypes[balcony.Type].Railing;
        var local = combination.Kind == CombinationKind.Ultimate ? imposed : 0;
        RootAction[] options =
            [Of(lasting + imposed * loads.Imposed, railing, local * loads.RailingThrust), Of(lasting, railing + local * loads.Concentrated, 0)];
        return options.MaxBy(option => option.M)! with { V = options.Max(option => option.V) };

        RootAction Of(double pressure, double atTip, double thrust)
        {
            var moment = pressure * span * span / 2 + atTip * span + thrust * ImposedLoads.ThrustHeight;
            return new(combination.Name, pressure * span + atTip, moment, () => new Working()
                .Given("p", pressure, "kPa", "concrete.symbol.pressure")
                .Given("P", atTip, "kN/m", "concrete.symbol.tip-load")
                .Given("Hd", thrust, "kN/m", "concrete.symbol.thrust")
                .Given("L", span, "m", "concrete.symbol.projection")
                .Step("MEd", "{p} · {L}^2 / 2 + {P} · {L} + 1.2 · {Hd}", moment, "kN·m/m", "concrete.symbol.moment"));
        }
    }
}
