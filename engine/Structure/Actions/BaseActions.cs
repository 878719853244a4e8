using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;

namespace ReconstructionSuite.Engine.Structure.Actions;

/// <summary>Combines what a frame puts on the foundations at one joint.</summary>
public static class BaseActions
{
    private static readonly int[] Signs = [1, -1];

    public static BaseForces Combine(BaseEffects effects, LoadCombination combination)
    {
        var sum = default(BaseForces);
        for (var i = 0; i < effects.Cases.Count; i++) sum += combination.Factors[i] * effects.Cases[i];
        return sum;
    }

    /// <summary>The earthquake alone at one instant, for whatever joins several columns.</summary>
    public static BaseForces Of(this EarthquakeCombination earthquake, BaseEffects effects) =>
        earthquake.X * effects.EarthquakeX + earthquake.Y * effects.EarthquakeY
        + earthquake.TorsionX * effects.TorsionX + earthquake.TorsionY * effects.TorsionY;

    /// <summary>The earthquake alone, for a footing or a base plate on its own: the peaks of N, and of the push along each axis, with every sign.</summary>
    public static IEnumerable<(string Name, BaseForces Forces)> Peaks(BaseEffects effects)
    {
        var (x, y) = (Magnitude(effects.EarthquakeX) + Magnitude(effects.TorsionX), Magnitude(effects.EarthquakeY) + Magnitude(effects.TorsionY));
        return from leading in Enumerable.Range(0, 2)
               let peak = leading == 0 ? x + DesignActions.Accompanying * y : y + DesignActions.Accompanying * x
               from axial in Signs
               from alongX in Signs
               from alongY in Signs
               select (DesignActions.EnvelopeNames[leading],
                   new BaseForces(axial * peak.N, alongX * peak.Hx, alongY * peak.Hy, alongX * peak.Mx, alongY * peak.My, peak.Twist));
    }

    private static BaseForces Magnitude(BaseForces a) => new(Math.Abs(a.N), Math.Abs(a.Hx), Math.Abs(a.Hy), Math.Abs(a.Mx), Math.Abs(a.My), Math.Abs(a.Twist));
}
