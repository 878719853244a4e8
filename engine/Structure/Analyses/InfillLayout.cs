using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Analyses;

/// <summary>Whether the infills, which the frame leaves out, are spread so unevenly that NTC 7.2.3 raises the actions. The two bounds are a judgement.</summary>
public static class InfillLayout
{
    public const double SoftStoreyFactor = 1.4;

    /// <summary>Of the plan's size, from its middle.</summary>
    private const double LargestEccentricity = 0.2;

    /// <summary>Of the infills in the storey above.</summary>
    private const double LeastShare = 0.7;

    private static readonly Point[] Headings = [new(1, 0), new(0, 1)];

    public static bool IsUnevenInPlan(BuildingModel model) => model.Infills.GroupBy(infill => infill.Storey).Any(storey => Headings.Any(heading =>
    {
        var (extent, total) = (Region.FromRings(model.Storeys[storey.Key].Outline).Extent(heading.Left), storey.Sum(infill => Section(infill, heading)));
        return total > Tolerances.Rounding && LargestEccentricity * extent.Length
            < Math.Abs(storey.Sum(infill => Section(infill, heading) * (0.5 * (infill.From + infill.To)).Dot(heading.Left)) / total - extent.Middle);
    }));

    public static bool IsSoft(BuildingModel model, int storey) => Headings.Any(heading =>
        model.Infills.Where(infill => infill.Storey == storey).Sum(infill => Section(infill, heading)) + Tolerances.Rounding
        < LeastShare * model.Infills.Where(infill => infill.Storey == storey + 1).Sum(infill => Section(infill, heading)));

    /// <summary>In plan, through its openings, as far as it lies along the heading.</summary>
    private static double Section(ModelInfill infill, Point heading) =>
        (infill.Length - infill.Openings.Sum(opening => opening.Width)) * infill.Thickness * Math.Pow((infill.To - infill.From).Dot(heading) / infill.Length, 2);
}
