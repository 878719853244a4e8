using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Ground;

/// <summary>A part of the foundations and its lasting pressure, less the weight of the soil that was dug out, kPa.</summary>
/// <param name="Element">Whose settlement is taken at <paramref name="At"/>.</param>
internal sealed record LoadedArea(string Element, FootingPlan Plan, double Pressure, Point At)
{
    /// <summary>Where its depth or its ground is not that of the others.</summary>
    public FootingDesign? Design { get; init; }
}

/// <summary>The stress that all the foundations add under one point.</summary>
internal sealed class AddedStress
{
    /// <summary>In its longer sides: beyond this distance an area acts as a point load.</summary>
    private const double Far = 4;

    /// <summary>Distant loads are gathered on rings round the point, each this much wider than the last.</summary>
    private const double RingRatio = 1.1;

    private const int Rings = 100;

    private static readonly double[] Radii = [.. Enumerable.Range(0, Rings).Select(ring => Math.Pow(RingRatio, ring))];

    private readonly List<(LoadedArea Area, Point From)> near = [];
    private readonly double[] onRings = new double[Rings];
    private readonly int lastRing;

    public AddedStress(IReadOnlyList<LoadedArea> areas, Point at)
    {
        foreach (var area in areas)
        {
            var (plan, offset) = (area.Plan, at - area.Plan.Centre);
            var distance = Math.Sqrt(offset.Dot(offset));
            if (distance < Far * Math.Max(1, Math.Max(plan.Length, plan.Width)) + Tolerances.Snap)
            {
                near.Add((area, plan.Turn(offset)));
                continue;
            }

            var place = Math.Min(Math.Log(distance, RingRatio), Rings - 2);
            var (ring, force) = ((int)place, area.Pressure * plan.Area);
            onRings[ring] += (ring + 1 - place) * force;
            onRings[ring + 1] += (place - ring) * force;
            lastRing = Math.Max(lastRing, ring + 1);
        }
    }

    /// <summary>kPa, at a depth below the underside.</summary>
    public double At(double depth)
    {
        var stress = 0.0;
        foreach (var (area, from) in near) stress += area.Pressure * Settlement.Influence(area.Plan.Width, area.Plan.Length, depth, from.Y, from.X);
        for (var ring = 0; ring <= lastRing; ring++) stress += onRings[ring] == 0 ? 0 : onRings[ring] * Settlement.PointInfluence(Radii[ring], depth);
        return stress;
    }
}
