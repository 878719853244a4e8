using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Concrete;

/// <summary>A stress that is linear over a section, positive in compression.</summary>
internal readonly record struct StressPlane(double Centre, double SlopeX, double SlopeY)
{
    public static StressPlane Uniform => new(1, 0, 0);

    public double At(double x, double y) => Centre + SlopeX * x + SlopeY * y;
}

/// <summary>The integrals of 1, x, y, x², xy and y² over an area.</summary>
internal readonly record struct AreaMoments(double Area, double X, double Y, double XX, double XY, double YY)
{
    /// <summary>Of the part of an anticlockwise polygon in which a plane is positive.</summary>
    public static AreaMoments Of(Point[] corners, StressPlane plane)
    {
        // Triangles fan out from a point of the neutral axis, so the edges that the cut would add have no area.
        var (apexX, apexY) = OnNeutralAxis(corners, plane);
        var (sum, from) = (default(AreaMoments), corners[^1]);
        foreach (var to in corners)
        {
            var (start, end) = (plane.At(from.X, from.Y), plane.At(to.X, to.Y));
            if (start > 0 || end > 0)
            {
                var (first, last) = (start > 0 ? from : Cut(from, to, start, end), end > 0 ? to : Cut(from, to, start, end));
                var area = ((first.X - apexX) * (last.Y - apexY) - (last.X - apexX) * (first.Y - apexY)) / 2;
                sum = sum.With(area / 3, (apexX + first.X) / 2, (apexY + first.Y) / 2)
                    .With(area / 3, (first.X + last.X) / 2, (first.Y + last.Y) / 2)
                    .With(area / 3, (last.X + apexX) / 2, (last.Y + apexY) / 2);
            }

            from = to;
        }

        return sum;
    }

    public AreaMoments With(double area, double x, double y) =>
        new(Area + area, X + area * x, Y + area * y, XX + area * x * x, XY + area * x * y, YY + area * y * y);

    public AreaMoments With(double factor, AreaMoments other) => new(
        Area + factor * other.Area, X + factor * other.X, Y + factor * other.Y, XX + factor * other.XX, XY + factor * other.XY, YY + factor * other.YY);

    /// <summary>The plane whose resultant is a force, and whose first moments along x and y are the two given.</summary>
    public StressPlane Carrying(double force, double alongX, double alongY)
    {
        var (x, y) = (X / Area, Y / Area);
        var (xx, xy, yy, first, second) = (XX - x * X, XY - x * Y, YY - y * Y, alongX - force * x, alongY - force * y);
        var determinant = xx * yy - xy * xy;
        var (slopeX, slopeY) = ((first * yy - second * xy) / determinant, (second * xx - first * xy) / determinant);
        return new(force / Area - slopeX * x - slopeY * y, slopeX, slopeY);
    }

    private static Point Cut(Point from, Point to, double start, double end) =>
        new(double.Lerp(from.X, to.X, start / (start - end)), double.Lerp(from.Y, to.Y, start / (start - end)));

    /// <summary>Any corner serves where the axis misses the polygon.</summary>
    private static Point OnNeutralAxis(Point[] corners, StressPlane plane)
    {
        var from = corners[^1];
        foreach (var to in corners)
        {
            var (start, end) = (plane.At(from.X, from.Y), plane.At(to.X, to.Y));
            if (start > 0 != end > 0) return Cut(from, to, start, end);
            from = to;
        }

        return from;
    }
}
